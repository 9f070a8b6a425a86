__version__ = "0.3.0"

NOT_ON_WINDOWS = (
    "Windows is not supported: saving safely takes POSIX locks. Run permtui in WSL, or on the server over SSH."
)
