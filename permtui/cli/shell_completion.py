"""Shell completion. Its words come from the data, so none may reach the command line as code.

zsh and fish quote what they insert. bash inserts it as it is, and click's script for it quotes nothing.
"""

import os
import re

from click.shell_completion import BashComplete, CompletionItem, FishComplete, add_completion_class, split_arg_string

_SPECIAL = re.compile(r"[^\w@%+=:,./-]")
_QUOTED = re.compile(r"""\\.|'[^']*'|"(?:[^"\\]|\\.)*" """.strip())
_BASH_SCRIPT = """\
%(complete_func)s() {
    local line
    COMPREPLY=()
    while IFS= read -r line; do
        case $line in
            dir,*) compopt -o dirnames ;;
            file,*) compopt -o default ;;
            plain,*) COMPREPLY+=("${line#plain,}") ;;
        esac
    done < <(env _PERMTUI_LINE="${COMP_LINE:0:COMP_POINT}" %(complete_var)s=bash_complete "$1")
}
complete -F %(complete_func)s %(prog_name)s
"""


class _Bash(BashComplete):
    source_template = _BASH_SCRIPT

    def source(self) -> str:
        return self.source_template % self.source_vars()

    def get_completion_args(self) -> tuple[list[str], str]:
        """Split the line itself into words, since bash's own words break at the colon of `group:vip`."""
        if "_PERMTUI_LINE" not in os.environ:
            return super().get_completion_args()
        words = split_arg_string(os.environ["_PERMTUI_LINE"] + "\0")
        return words[1:-1], words[-1].removesuffix("\0")

    def complete(self) -> str:
        arguments, typed = self.get_completion_args()
        line = os.environ.get("_PERMTUI_LINE")
        # A backslash does not escape inside quotes, nor does it get through a saved copy of click's script.
        can_escape = line is not None and not re.search("['\"]", _QUOTED.sub("", line))
        kept = typed.rpartition("=")[2].rfind(":") + 1 if can_escape else 0  # bash replaces only what follows a colon
        return "\n".join(
            f"{item.type},{_escaped(item.value[kept:])}"
            for item in self.get_completions(arguments, typed)
            if can_escape or item.type != "plain" or not _SPECIAL.search(item.value)
        )


class _Fish(FishComplete):
    def get_completions(self, args: list[str], incomplete: str) -> "list[CompletionItem[str]]":
        """Leave out words with a comma, which click's script would cut there and so offer another."""
        return [item for item in super().get_completions(args, incomplete) if "," not in item.value]


def use_safe_completion() -> None:
    add_completion_class(_Bash)
    add_completion_class(_Fish)


def _escaped(word: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", word)
