format: 1
plugin: EssentialsDiscordLink
checked: EssentialsX/Essentials at c68b277, version 2.21
logic: essentials
each-command: essentials.<name>
