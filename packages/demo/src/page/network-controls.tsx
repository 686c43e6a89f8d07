import { useState, type ReactNode } from 'react'
import { fetchUnder } from '../app/network-conditions'

const SLIDERS = [
  { name: 'latency', label: 'Latency', unit: ' ms', max: 6000, step: 100 },
  { name: 'jitter', label: 'Jitter', unit: ' ms', max: 3000, step: 100 },
  { name: 'errors', label: '500s', unit: '%', max: 100, step: 10 },
  { name: 'drops', label: 'Dropped connections', unit: '%', max: 100, step: 10 },
] as const

/** This tab's network. The stores outlive the controls, so it is kept outside React. */
let network = { latency: 0, jitter: 0, errors: 0, drops: 0 }

const happens = (percent: number): boolean => Math.random() * 100 < percent

export const tabFetch = fetchUnder(() => ({
  down: network.latency + Math.random() * network.jitter,
  fault: happens(network.drops) ? 'drop' : happens(network.errors) ? 'error' : undefined,
}))

function saveNetwork(next: typeof network): typeof network {
  return (network = next)
}

export function NetworkControls(): ReactNode {
  const [values, setValues] = useState(network)
  return (
    <section className="card" aria-labelledby="network">
      <h2 id="network">Network</h2>
      <p className="muted">Simulated in this tab alone.</p>
      {SLIDERS.map(({ name, label, unit, max, step }) => (
        <div className="slider" key={name}>
          <label htmlFor={name}>{label}</label>
          <span aria-hidden>{values[name] + unit}</span>
          <input
            id={name}
            type="range"
            max={max}
            step={step}
            value={values[name]}
            aria-valuetext={values[name] + unit}
            onChange={({ target }) =>
              setValues(saveNetwork({ ...values, [name]: target.valueAsNumber }))
            }
          />
        </div>
      ))}
    </section>
  )
}
