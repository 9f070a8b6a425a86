format: 1
plugin: ODailyQuests
checked: Ordwen/ODailyQuests at 9047431, versions 2.3 to 3.0
commands:
  /dquests: odailyquests.use
  /dquests me: odailyquests.use
  /dquests <word:reroll|show>: [odailyquests.<word>, odailyquests.use]
  /dquests show <category>: [odailyquests.<category>, odailyquests.show, odailyquests.use]
  /dquests show player: {needs: [odailyquests.show, odailyquests.use], sure: false}
  /dqadmin: odailyquests.admin
aliases:
  /dquests: [/dailyquests, /dq, /quests]
  /dqadmin: [/dailyquestsadmin, /dquestsadmin, /dqa, /qadmin]
