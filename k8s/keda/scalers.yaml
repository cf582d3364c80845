# Jobs are written in transactions, whose commit markers take offsets too. Two things keep them from counting as lag.
# Workers commit past the markers of a partition that holds no job. And with a threshold of 1 and
# limitToPartitionsWithLag, KEDA asks for one worker for each partition that has lag, however much that is.
# excludePersistentLag must stay off: a long job's offset stands still too, and its worker would be taken away.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: nestline-short-worker
spec:
  scaleTargetRef: {name: nestline-short-worker}
  minReplicaCount: 1
  maxReplicaCount: 24
  pollingInterval: 15
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # The pod that goes may be a busy one, so this is longer than the lane's jobs.
        scaleDown: {stabilizationWindowSeconds: 300}
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: nesting.workers.short
        topic: nesting.jobs.short
        offsetResetPolicy: earliest
        lagThreshold: '1'
        limitToPartitionsWithLag: 'true'
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: nestline-long-worker
spec:
  scaleTargetRef: {name: nestline-long-worker}
  minReplicaCount: 1
  maxReplicaCount: 24
  pollingInterval: 15
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # The pod that goes may be a busy one, so this is longer than the lane's jobs.
        scaleDown: {stabilizationWindowSeconds: 3600}
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: nesting.workers.long
        topic: nesting.jobs.long
        offsetResetPolicy: earliest
        lagThreshold: '1'
        limitToPartitionsWithLag: 'true'
