format: 1
plugin: Essentials
checked: EssentialsX/Essentials at c68b277, version 2.21; enchantments also at f7a8f86
logic: essentials
each-command: essentials.<name>

# Only what asks for more than its own node. The arguments of /gamemode, /home, /item, /kit, /nick, /time, /warp and a
# few more need parsing, which the logic does.
commands:
  /r: essentials.msg
  # These act on the sender unless another player is named.
  /<name:back|balance|enderchest|ext|feed|getpos|heal|ice|lightning|playtime|rest> <player>:
    {needs: essentials.<name>, others: essentials.<name>.others}
  /<name:fly|god|msgtoggle|paytoggle|rtoggle|socialspy|tpauto|tptoggle|vanish> <player>:
    {needs: essentials.<name>, others: essentials.<name>.others}
  /<name:fly|god|msgtoggle|paytoggle|rtoggle|socialspy|tpauto|tptoggle|vanish> <state:on|off|0|1|enable|enabled|disable|disabled>:
    essentials.<name>
  /<name:kitreset|ptime|pweather|unlimited> <what> <player>: {needs: essentials.<name>, others: essentials.<name>.others}
  /renamehome <old> <new>: essentials.renamehome
  /renamehome <player> <old> <new>: {needs: essentials.renamehome, others: essentials.renamehome.others}
  /speed <kind> <speed> <player>: {needs: essentials.speed, others: essentials.speed.others}
  /<name:ban|mute|tempban|togglejail>:
    [essentials.<name>, {node: essentials.<name>.offline, for: a player who is offline, sometimes: true}]
  /balancetop force: [essentials.balancetop, essentials.balancetop.force]
  /book <part:author|title>: [essentials.book, essentials.book.<part>]
  /clearinventory *|**: [essentials.clearinventory, essentials.clearinventory.all or essentials.clearinventory.multiple]
  /exp show <player>: {needs: essentials.exp, others: essentials.exp.others}
  /exp reset <player>: {needs: [essentials.exp, essentials.exp.reset], others: essentials.exp.reset.others}
  /exp <verb:set|give|take> <amount>: [essentials.exp, essentials.exp.<verb>]
  /exp <verb:set|give|take> <player> <amount>:
    {needs: [essentials.exp, essentials.exp.<verb>], others: essentials.exp.<verb>.others}
  /fireball: [essentials.fireball, {node: essentials.fireball.fireball, for: that projectile}]
  /fireball <type:small|large|arrow|skull|egg|snowball|expbottle|dragon|splashpotion|lingeringpotion|trident>:
    [essentials.fireball, {node: essentials.fireball.<type>, for: that projectile}]
  /firework fire|f: [essentials.firework, essentials.firework.fire]
  /invsee <who>: essentials.invsee
  /invsee <who> <slots>: [essentials.invsee, {node: essentials.invsee.equip, for: the armour slots}]
  /jump lock|unlock: [essentials.jump, essentials.jump.lock]
  /mail <verb:send|sendtemp|sendall|sendtempall|clearall>: [essentials.mail, essentials.mail.<verb>]
  /msg *|**: [essentials.msg, {node: essentials.msg.multiple, for: all players at once}]
  /pay: [essentials.pay, {node: essentials.pay.offline, for: a player who is offline, sometimes: true}]
  /pay *|**: [essentials.pay, {node: essentials.pay.multiple, for: all players at once}]
  /potion: {needs: essentials.potion, note: Each effect also needs essentials.potions.<effect>.}
  /potion apply: [essentials.potion, essentials.potion.apply]
  /repair:
    - essentials.repair
    - {node: essentials.repair.enchanted, for: enchanted items, unless: {key: repair-enchanted, default: true}, sometimes: true}
  /repair all: [essentials.repair, essentials.repair.all]
  /sell hand: [essentials.sell, essentials.sell.hand]
  /sell inventory|invent|all: [essentials.sell, essentials.sell.bulk]
  /skull <player>:
    needs: [essentials.skull, {node: essentials.skull.spawn, for: a new skull, sometimes: true}]
    others: essentials.skull.others
  /spawner <mob>: [essentials.spawner, {node: essentials.spawner.<mob>, for: that mob}]

  /<name:tp|tpo> <target>: essentials.<name>
  /<name:tp|tpo> <who> <target>: [essentials.<name>, {node: essentials.tp.others, for: naming who is moved}]
  /tp <x> <y> <z>: [essentials.tp, {node: essentials.tp.position, for: coordinates}]
  /tp <who> <x> <y> <z>:
    [essentials.tp, {node: essentials.tp.position, for: coordinates}, {node: essentials.tp.others, for: naming who is moved}]

  /enchant: essentials.enchant
  /enchant <name>: {needs: [essentials.enchant, {node: essentials.enchantments.<name>, for: that enchantment}], sure: false}
  /enchant <name:knockback|thorns|lure|mending|loyalty|impaling|riptide|channeling|multishot|piercing|fire_aspect|silk_touch|depth_strider|frost_walker>:
    [essentials.enchant, essentials.enchantments.<name>]

switches:
  - nodes:
      - essentials.signs.create.<sign>
      - essentials.signs.use.<sign>
      - essentials.signs.break.<sign>
      - essentials.signs.<sign>.create
      - essentials.signs.<sign>.use
      - essentials.signs.<sign>.break
    key: enabledSigns
    has: <sign>
    when-off: such a sign is plain text to Essentials, whatever the node
    then: refused
  - nodes: essentials.warps.*
    key: per-warp-permission
    when-off: Essentials does not ask for this node, and essentials.warp opens every warp
    then: allowed
  - nodes: essentials.itemspawn.item-*
    key: permission-based-item-spawn
    when-off: Essentials does not ask for this node, and goes by item-spawn-blacklist
    then: allowed
  - nodes: essentials.time.world.*
    key: world-time-permissions
    when-off: Essentials does not ask for this node
    then: allowed
  - nodes: [essentials.tp, essentials.tpa, essentials.tpaall, essentials.tpahere, essentials.tpall, essentials.tphere, essentials.tpo, essentials.tpoffline, essentials.tpohere, essentials.tppos]
    key: world-teleport-permissions
    when-on: a teleport to another world also needs essentials.worlds.<world>
  - nodes: &delayed [essentials.back, essentials.home, essentials.spawn, essentials.tpa, essentials.tpr, essentials.warp, essentials.world]
    key: teleport-delay
    when-on: the teleport waits for that many seconds
    bypass: essentials.teleport.timer.bypass
    when-bypassed: teleport-delay does not apply, and the teleport is at once
  - nodes: *delayed
    key: teleport-cooldown
    when-on: that many seconds must pass between teleports
    bypass: essentials.teleport.cooldown.bypass
  - nodes: essentials.heal
    key: heal-cooldown
    when-on: that many seconds must pass between heals
    bypass: essentials.heal.cooldown.bypass

limits:
  homes:
    nodes: essentials.sethome.multiple.<tier>
    tiers: {key: sethome-multiple, default: 3}
    default-tier: essentials.sethome.multiple
    unlimited: essentials.sethome.multiple.unlimited
    otherwise: 1
    spent-by: essentials.sethome
    used: {file: userdata/<uuid>.yml, key: homes}

defaults:
  essentials.back.into.<world>: true

names-groups:
  - {key: chat.group-formats, in: keys}
  - {key: list, in: values}
  - {file: spawn.yml, key: spawns, in: keys}

nodes:
  essentials.afk.message: Checked by /afk.
  essentials.afk.others: Checked by /afk.
  essentials.back.ondeath: Go back to the place of a death with /back.
  essentials.back.into.<world>: Go /back into that world.
  essentials.clearinventory.others: Checked by /clearinventory.
  essentials.gamemode.adventure: Checked by /gamemode.
  essentials.gamemode.all: Checked by /gamemode.
  essentials.gamemode.creative: Checked by /gamemode.
  essentials.gamemode.others: Checked by /gamemode.
  essentials.gamemode.spectator: Checked by /gamemode.
  essentials.gamemode.survival: Checked by /gamemode.
  essentials.home.bed: Checked by /home.
  essentials.home.others: Checked by /home.
  essentials.itemspawn.exempt: Spawn the items on item-spawn-blacklist.
  essentials.jail.allow.<command>: Use that command while jailed.
  essentials.kit.others: Checked by /kit.
  essentials.kits.<kit>: Checked by /kit.
  essentials.near.others: Checked by /near.
  essentials.nick.color: Checked by /nick.
  essentials.nick.format: Checked by /nick.
  essentials.nick.others: Checked by /nick.
  essentials.speed.fly: Checked by /speed.
  essentials.speed.walk: Checked by /speed.
  essentials.time.set: Checked by /time.
  essentials.tp.position: Checked by /tp.
  essentials.warp.list: Checked by /warp.
  essentials.warp.overwrite.<warp>: Checked by /setwarp.
  essentials.warps.<warp>: Checked by /warp.
  essentials.worlds.<world>: Teleport into that world, where the config asks for it.

versions:
  # The node of an enchantment has Bukkit's name for it, and from 2.21 the game's.
  "2":
    commands:
      /enchant sharpness|sharp|alldamage: [essentials.enchant, essentials.enchantments.damage_all]
      /enchant baneofarthropods|bane_of_arthropods|ardmg: [essentials.enchant, essentials.enchantments.damage_arthropods]
      /enchant smite|undeaddamage: [essentials.enchant, essentials.enchantments.damage_undead]
      /enchant efficiency|eff|digspeed: [essentials.enchant, essentials.enchantments.dig_speed]
      /enchant unbreaking|dura: [essentials.enchant, essentials.enchantments.durability]
      /enchant fireaspect|fire: [essentials.enchant, essentials.enchantments.fire_aspect]
      /enchant fortune|fort: [essentials.enchant, essentials.enchantments.loot_bonus_blocks]
      /enchant looting|mobloot: [essentials.enchant, essentials.enchantments.loot_bonus_mobs]
      /enchant respiration|breath: [essentials.enchant, essentials.enchantments.oxygen]
      /enchant protection|prot|protect: [essentials.enchant, essentials.enchantments.protection_environmental]
      /enchant blastprotection|blast_protection|blastprotect: [essentials.enchant, essentials.enchantments.protection_explosions]
      /enchant featherfalling|feather_falling|featherfall|fallprot: [essentials.enchant, essentials.enchantments.protection_fall]
      /enchant fireprotection|fire_protection|fireprotect|fireprot: [essentials.enchant, essentials.enchantments.protection_fire]
      /enchant projectileprotection|projectile_protection|projprot: [essentials.enchant, essentials.enchantments.protection_projectile]
      /enchant silktouch: [essentials.enchant, essentials.enchantments.silk_touch]
      /enchant aquaaffinity|aqua_affinity|waterworker: [essentials.enchant, essentials.enchantments.water_worker]
      /enchant flame|firearrow|flamearrow: [essentials.enchant, essentials.enchantments.arrow_fire]
      /enchant power|arrowdamage: [essentials.enchant, essentials.enchantments.arrow_damage]
      /enchant punch|arrowknockback: [essentials.enchant, essentials.enchantments.arrow_knockback]
      /enchant infinity|infinitearrows|infarrows: [essentials.enchant, essentials.enchantments.arrow_infinite]
      /enchant luckofsea|luck_of_the_sea: [essentials.enchant, essentials.enchantments.luck]
      /enchant depthstrider: [essentials.enchant, essentials.enchantments.depth_strider]
      /enchant frostwalker: [essentials.enchant, essentials.enchantments.frost_walker]
      /enchant bindingcurse: [essentials.enchant, essentials.enchantments.binding_curse]
      /enchant vanishingcurse: [essentials.enchant, essentials.enchantments.vanishing_curse]
      /enchant sweepingedge|sweeping: [essentials.enchant, essentials.enchantments.sweeping_edge]
      /enchant channelling: [essentials.enchant, essentials.enchantments.channeling]
      /enchant quickcharge: [essentials.enchant, essentials.enchantments.quick_charge]
      /enchant soulspeed: [essentials.enchant, essentials.enchantments.soul_speed]
      /enchant swiftsneak: [essentials.enchant, essentials.enchantments.swift_sneak]
  "2.21":
    commands:
      /enchant <name:sharpness|smite|efficiency|unbreaking|fortune|looting|respiration|protection|flame|power|punch|infinity>:
        [essentials.enchant, essentials.enchantments.<name>]

# The commands at f7a8f86, for a copy of a server that lacks the jar.
registers: [
  afk|eafk|away|eaway, antioch|eantioch|grenade|egrenade|tnt|etnt, anvil|eanvil, back|eback|return|ereturn, backup|ebackup,
  balance|bal|ebal|ebalance|money|emoney, balancetop|ebalancetop|baltop|ebaltop, ban|eban, banip|ebanip,
  beezooka|ebeezooka|beecannon|ebeecannon, book|ebook, bottom|ebottom, break|ebreak,
  broadcast|bc|ebc|bcast|ebcast|ebroadcast|shout|eshout,
  broadcastworld|bcw|ebcw|bcastw|ebcastw|ebroadcastworld|shoutworld|eshoutworld, bigtree|ebigtree|largetree|elargetree,
  burn|eburn, cartographytable|ecartographytable|carttable|ecarttable,
  clearinventory|ci|eci|clean|eclean|clear|eclear|clearinvent|eclearinvent|eclearinventory,
  clearinventoryconfirmtoggle|eclearinventoryconfirmtoggle|clearinventoryconfirmoff|eclearinventoryconfirmoff|clearconfirmoff|eclearconfirmoff|clearconfirmon|eclearconfirmon|clearconfirm|eclearconfirm,
  condense|econdense|compact|ecompact|blocks|eblocks|toblocks|etoblocks, compass|ecompass|direction|edirection,
  createkit|kitcreate|createk|kc|ck, customtext, delhome|edelhome|remhome|eremhome|rmhome|ermhome,
  deljail|edeljail|remjail|eremjail|rmjail|ermjail, delkit|edelkit|remkit|eremkit|rmkit|ermkit|deletekit|edeletekit,
  delwarp|edelwarp|remwarp|eremwarp|rmwarp|ermwarp, depth|edepth|height|eheight, disposal|edisposal|trash|etrash,
  eco|eeco|economy|eeconomy, enchant|eenchant|enchantment|eenchantment,
  enderchest|echest|eechest|eenderchest|endersee|eendersee|ec|eec, essentials|eessentials|ess|eess|essversion, exp|eexp|xp,
  ext|eext|extinguish|eextinguish, feed|eat|eeat|efeed, fly|efly, fireball|efireball|fireentity|efireentity|fireskull|efireskull,
  firework|efirework,
  gamemode|adventure|eadventure|adventuremode|eadventuremode|creative|ecreative|eecreative|creativemode|ecreativemode|egamemode|gm|egm|gma|egma|gmc|egmc|gms|egms|gmt|egmt|survival|esurvival|survivalmode|esurvivalmode|gmsp|sp|egmsp|spec|spectator,
  gc|lag|elag|egc|mem|emem|memory|ememory|uptime|euptime|tps|etps|entities|eentities,
  getpos|coords|egetpos|position|eposition|whereami|ewhereami|getlocation|egetlocation|getloc|egetloc, give|egive,
  god|egod|godmode|egodmode|tgm|etgm, grindstone|egrindstone, hat|ehat|head|ehead, heal|eheal, help|ehelp,
  helpop|ac|eac|amsg|eamsg|ehelpop, home|ehome|homes|ehomes, ice|eice|efreeze,
  ignore|eignore|unignore|eunignore|delignore|edelignore|remignore|eremignore|rmignore|ermignore,
  info|about|eabout|ifo|eifo|einfo|inform|einform|news|enews, invsee|einvsee, item|i|eitem|ei,
  itemdb|dura|edura|durability|edurability|eitemdb|itemno|eitemno, itemlore|lore|elore|ilore|eilore|eitemlore,
  itemname|iname|einame|eitemname|itemrename|irename|eitemrename|eirename, jails|ejails, jump|j|ej|ejump|jumpto|ejumpto,
  kick|ekick, kickall|ekickall, kill|ekill, kit|ekit|kits|ekits, kitreset|ekitreset|kitr|ekitr|resetkit|eresetkit,
  kittycannon|ekittycannon, lightning|elightning|shock|eshock|smite|esmite|strike|estrike|thor|ethor,
  list|elist|online|eonline|playerlist|eplayerlist|plist|eplist|who|ewho, loom|eloom, mail|email|eemail|memo|ememo,
  me|action|eaction|describe|edescribe|eme, more|emore, motd|emotd, msg|w|m|t|pm|emsg|epm|tell|etell|whisper|ewhisper,
  msgtoggle|emsgtoggle, mute|emute|silence|esilence, near|enear|nearby|enearby, nick|enick|nickname|enickname, nuke|enuke,
  tpoffline|otp|offlinetp|tpoff|etpoffline, pay|epay, paytoggle|epaytoggle|payoff|epayoff|payon|epayon,
  payconfirmtoggle|epayconfirmtoggle|payconfirmoff|epayconfirmoff|payconfirmon|epayconfirmon|payconfirm|epayconfirm,
  ping|echo|eecho|eping|pong|epong, playtime|eplaytime, potion|epotion|elixer|eelixer, powertool|epowertool|pt|ept,
  powertooltoggle|epowertooltoggle|ptt|eptt|pttoggle|epttoggle, ptime|playertime|eplayertime|eptime,
  pweather|playerweather|eplayerweather|epweather, r|er|reply|ereply, rtoggle|ertoggle|replytoggle|ereplytoggle,
  realname|erealname, recipe|formula|eformula|method|emethod|erecipe|recipes|erecipes,
  remove|eremove|butcher|ebutcher|killall|ekillall|mobkill|emobkill, renamehome|erenamehome, repair|fix|efix|erepair, rest|erest,
  rules|erules, seen|eseen|ealts|alts, sell|esell, sethome|esethome|createhome|ecreatehome,
  setjail|esetjail|createjail|ecreatejail, settpr|esettpr|settprandom|esettprandom, setwarp|createwarp|ecreatewarp|esetwarp,
  setworth|esetworth, showkit|kitpreview|preview|kitshow, editsign|sign|esign|eeditsign,
  skull|eskull|playerskull|eplayerskull|head|ehead, smithingtable|esmithingtable|smithtable|esmithtable, socialspy|esocialspy,
  spawner|changems|echangems|espawner|mobspawner|emobspawner, spawnmob|mob|emob|spawnentity|espawnentity|espawnmob,
  speed|flyspeed|eflyspeed|fspeed|efspeed|espeed|walkspeed|ewalkspeed|wspeed|ewspeed, stonecutter|estonecutter, sudo|esudo,
  suicide|esuicide, tempban|etempban, tempbanip|etempbanip, thunder|ethunder, time|day|eday|night|enight|etime,
  togglejail|jail|ejail|tjail|etjail|etogglejail|unjail|eunjail, top|etop, tp|tele|etele|teleport|eteleport|etp|tp2p|etp2p,
  tpa|call|ecall|etpa|tpask|etpask, tpaall|etpaall, tpaccept|etpaccept|tpyes|etpyes, tpahere|etpahere, tpall|etpall,
  tpauto|etpauto, tpacancel|etpacancel, tpdeny|etpdeny|tpno|etpno, tphere|s|etphere, tpo|etpo, tpohere|etpohere, tppos|etppos,
  tpr|etpr|tprandom|etprandom, tptoggle|etptoggle, tree|etree, unban|pardon|eunban|epardon, unbanip|eunbanip|pardonip|epardonip,
  unlimited|eunlimited|ul|unl|eul|eunl, vanish|v|ev|evanish, warp|ewarp|warps|ewarps, warpinfo|ewarpinfo,
  weather|rain|erain|sky|esky|storm|estorm|sun|esun|eweather, whois|ewhois,
  workbench|craft|ecraft|wb|ewb|wbench|ewbench|eworkbench, world|eworld, worth|eprice|price|eworth
]
