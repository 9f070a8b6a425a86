format: 1
plugin: CustomFishing
checked: Xiao-MoMi/Custom-Fishing at b8d0b07, version 2.3
packages: {net.momirealms.customfishing: {}}
versions:
  "2.1": {}
  "2.2":
    commands:
      /customfishing reload: [{node: customfishing.command.reload, setting: {file: commands.yml, key: reload.permission}}]
      /sellfish:
        needs: [{node: customfishing.sellfish, setting: {file: commands.yml, key: sellfish.permission}}]
        if: {file: commands.yml, key: sellfish.enable, default: true}
      /fishingbag:
        needs: [{node: fishingbag.user, setting: {file: commands.yml, key: fishingbag.permission}}]
        if: {file: commands.yml, key: fishingbag.enable, default: true}
      /customfishing items get: [{node: customfishing.command.getitem, setting: {file: commands.yml, key: get_item.permission}}]
      /customfishing items give: [{node: customfishing.command.giveitem, setting: {file: commands.yml, key: give_item.permission}}]
      /customfishing items give-by-uuid:
        [{node: customfishing.command.giveitem, setting: {file: commands.yml, key: give_item_by_uuid.permission}}]
      /customfishing items import: [{node: customfishing.command.importitem, setting: {file: commands.yml, key: import_item.permission}}]
      /customfishing competition stop:
        [{node: customfishing.command.competition, setting: {file: commands.yml, key: stop_competition.permission}}]
      /customfishing competition end:
        [{node: customfishing.command.competition, setting: {file: commands.yml, key: end_competition.permission}}]
      /customfishing competition start:
        [{node: customfishing.command.competition, setting: {file: commands.yml, key: start_competition.permission}}]
      /customfishing open market: [{node: customfishing.command.open.market, setting: {file: commands.yml, key: open_market.permission}}]
      /customfishing open bag: [{node: customfishing.command.open.bag, setting: {file: commands.yml, key: open_bag.permission}}]
      /customfishing fishingbag edit-online:
        [{node: customfishing.command.edit.bag, setting: {file: commands.yml, key: edit_online_bag.permission}}]
      /customfishing fishingbag edit-offline:
        [{node: customfishing.command.edit.bag, setting: {file: commands.yml, key: edit_offline_bag.permission}}]
      /customfishing data <word:export|import|unlock>:
        [{node: customfishing.command.data, setting: {file: commands.yml, key: data_<word>.permission}}]
      /customfishing debug <word:biome|loot|snbt>:
        [{node: customfishing.command.debug, setting: {file: commands.yml, key: debug_<word>.permission}}]
      /customfishing statistics <word:add|query|reset|set>:
        [{node: customfishing.command.statistics, setting: {file: commands.yml, key: statistics_<word>.permission}}]
    aliases:
      /customfishing: [/cfishing]
