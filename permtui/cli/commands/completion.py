"""permtui completion."""

import click


@click.command("completion")
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def command(context: click.Context, shell: str) -> None:
    """Print the completion script. In ~/.bashrc: eval "$(permtui completion bash)"."""
    from click.shell_completion import get_completion_class

    from permtui.cli.shell_completion import use_safe_completion

    use_safe_completion()
    script = get_completion_class(shell)
    assert script
    click.echo(script(context.find_root().command, {}, "permtui", "_PERMTUI_COMPLETE").source())
