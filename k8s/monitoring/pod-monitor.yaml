apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: nestline
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {app.kubernetes.io/name: nestline}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      # The web role demands it, and the others pass over it.
      authorization: {credentials: {name: nestline-web, key: token}}
