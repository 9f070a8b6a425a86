from permtui.cli import main

main()
