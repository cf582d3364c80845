# Needs KEDA 2.13 or newer.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - scalers.yaml
