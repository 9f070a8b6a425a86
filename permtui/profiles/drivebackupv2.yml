format: 1
plugin: DriveBackupV2
checked: MaxMaeder/DriveBackupV2 at e501276, version 1.8.1
commands:
  /drivebackup: []
  /drivebackup help|commands|version|v: []
  /drivebackup backup|test|update: drivebackup.backup
  /drivebackup linkaccount|link|unlinkaccount|unlink: drivebackup.linkaccounts
  /drivebackup nextbackup: drivebackup.getnextbackup
  /drivebackup reloadconfig: drivebackup.reloadconfig
  /drivebackup status: drivebackup.getbackupstatus
