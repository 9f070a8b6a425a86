format: 1
plugin: InvSeePlusPlus
checked: Jannyboy11/InvSee-plus-plus at 789ba1b, version 0.31.14
commands:
  /invsee|inventorysee|isee: invseeplusplus.invsee.view
  /endersee|enderchestsee|esee: invseeplusplus.endersee.view
  /invseeplusplusreload|isppreload|invsee++reload|is++reload: invseeplusplus.reload
