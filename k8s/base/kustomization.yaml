# Nestline's own workloads. An overlay sets the namespace, the image and the settings.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
commonLabels:
  app.kubernetes.io/name: nestline
resources:
  - workloads.yaml
  - service.yaml
  - disruption-budgets.yaml
  - network-policy.yaml
patchesJson6902:
  - {path: pod.yaml, target: {group: apps, version: v1, kind: Deployment, name: nestline-intake}}
  - {path: pod.yaml, target: {group: apps, version: v1, kind: Deployment, name: nestline-short-worker}}
  - {path: pod.yaml, target: {group: apps, version: v1, kind: Deployment, name: nestline-long-worker}}
  - {path: pod.yaml, target: {group: apps, version: v1, kind: Deployment, name: nestline-web}}
configMapGenerator:
  - name: nestline-settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=nesting-kafka-bootstrap.kafka.svc:9092
      - NESTLINE_PARTITIONS=24
      - NESTLINE_REPLICATION=3
images:
  - {name: nestline, newTag: 0.1.0}
