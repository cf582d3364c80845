// Checks the rendered manifests in the folder given, their PromQL, and the AsyncAPI document.
import assert from 'node:assert/strict';
import {readFileSync, readdirSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {Parser, fromFile} from '@asyncapi/parser';
import {parser as promql} from '@prometheus-io/lezer-promql';
import {parseAllDocuments} from 'yaml';

const MODELS = {
  v1: 'kubernetes-models/v1',
  'apps/v1': 'kubernetes-models/apps/v1',
  'policy/v1': 'kubernetes-models/policy/v1',
  'networking.k8s.io/v1': 'kubernetes-models/networking.k8s.io/v1',
  'keda.sh/v1alpha1': '@kubernetes-models/keda/keda.sh/v1alpha1',
  'monitoring.coreos.com/v1': '@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1',
};

function* valuesOf(key, node) {
  for (const [name, value] of Object.entries((typeof node === 'object' && node) || {})) {
    if (name === key) yield value;
    yield* valuesOf(key, value);
  }
}

const folder = process.argv[2];
const manifests = readdirSync(folder)
  .filter(name => name.endsWith('.yaml'))
  .flatMap(name => parseAllDocuments(readFileSync(join(folder, name), 'utf8')).map(document => document.toJS()));
// Strimzi publishes no models on npm. DeploymentTest compares its topics with the program's.
for (const manifest of manifests.filter(({kind}) => kind !== 'KafkaTopic')) {
  const Model = (await import(`${MODELS[manifest.apiVersion]}/${manifest.kind}`))[manifest.kind];
  new Model(manifest).validate();
}

const deployments = manifests.filter(({kind}) => kind === 'Deployment');
assert(deployments.length > 0);
for (const {
  spec: {
    template: {spec: pod},
  },
} of deployments) {
  const [container] = pod.containers;
  assert(pod.securityContext.runAsNonRoot && container.securityContext.readOnlyRootFilesystem);
  assert(container.livenessProbe && container.readinessProbe && container.resources.limits.memory);
}
for (const {name} of valuesOf('scaleTargetRef', manifests)) {
  assert(
    deployments.some(({metadata}) => metadata.name === name),
    name,
  );
}

const dashboard = JSON.parse([...valuesOf('dashboard.json', manifests)][0]);
for (const query of valuesOf('expr', [manifests, dashboard])) {
  promql.configure({strict: true}).parse(query);
}

const asyncApi = fileURLToPath(new URL('../../../schemas/asyncapi.yaml', import.meta.url));
const {document, diagnostics} = await fromFile(new Parser(), asyncApi).parse();
assert.deepEqual(
  diagnostics.filter(({severity}) => severity === 0),
  [],
);
const topics = manifests.filter(({kind}) => kind === 'KafkaTopic').map(({metadata}) => metadata.name);
assert.equal(
  document
    .channels()
    .all()
    .filter(channel => topics.includes(channel.address())).length,
  12,
);

console.log(`${manifests.length} manifests, all valid`);
