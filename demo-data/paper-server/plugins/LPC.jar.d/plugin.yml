name: LPC
version: '3.6'
description: Stands in for the plugin that shows a prefix in chat.
