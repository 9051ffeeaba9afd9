# Alarms show on Alertmanager's own page. To be notified, add email_configs, webhook_configs or the like below.
route:
  receiver: control-room
  group_by: [run]
  group_wait: 5s
receivers:
  - name: control-room
