format: 1
plugin: BankPlus
checked: Pulsih/BankPlus at 6058d0c, version 6.5
packages: {me.pulsi_.bankplus: {}}
commands:
  /bankplus: bankplus.use
  /bankplus balance|bal: bankplus.balance
  /bankplus <word:add|addall|debug|deposit|help|interest|loan|open|pay|reload|remove|set|transfer|view|withdraw>: bankplus.<word>
  /bankplus <word:forcedeposit|forceopen|forceupgrade|forcewithdraw|giveinterest|giverequireditems|interestmillis>: bankplus.<word>
  /bankplus <word:placeholders|resetall|restartinterest|savealldata|setlevel|updatebanktop|upgrade>: bankplus.<word>
  /banktop|btop: bankplus.banktop
aliases:
  /bankplus: [/bankp, /bank, /bp]
