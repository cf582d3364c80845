apiVersion: v1
kind: Service
metadata:
  name: nestline
spec:
  selector: {app.kubernetes.io/component: web}
  ports: [{name: http, port: 80, targetPort: http}]
