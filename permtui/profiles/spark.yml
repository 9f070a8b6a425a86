format: 1
plugin: spark
checked: lucko/spark at 2954351, version 1.10
commands:
  /spark <word:gc|heapdump|heapsummary|ping>: spark.<word> or spark
  /spark activity|activitylog|log: spark.activity or spark
  /spark gcmonitor|gcmonitoring: spark.gcmonitor or spark
  /spark health|healthreport: spark.health or spark.healthreport or spark
  /spark profiler|sampler: spark.profiler or spark
  /spark tickmonitor|tickmonitoring: spark.tickmonitor or spark
  /spark tps|cpu: spark.tps or spark
  /spark: {needs: spark, sure: false, note: The node of any one subcommand is enough to see the help.}
aliases:
  /spark: [/sparkb, /sparkbungee, /sparkv, /sparkvelocity]
