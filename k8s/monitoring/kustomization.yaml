# Needs the Prometheus Operator. Grafana's sidecar finds the dashboard by its label.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - pod-monitor.yaml
  - alerts.yaml
configMapGenerator:
  - name: nestline-dashboard
    files: [dashboard.json]
generatorOptions:
  disableNameSuffixHash: true
  labels:
    grafana_dashboard: '1'
