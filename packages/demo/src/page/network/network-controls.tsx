import { useSyncExternalStore, type ReactNode } from 'react'
import { getNetwork, PERFECT_NETWORK, setNetwork, subscribeToNetwork } from './settings'

const SLIDERS = [
  { name: 'latency', label: 'Latency', unit: ' ms', max: 6000, step: 100 },
  { name: 'jitter', label: 'Jitter', unit: ' ms', max: 3000, step: 100 },
  { name: 'errors', label: '500s', unit: '%', max: 100, step: 10 },
  { name: 'drops', label: 'Dropped connections', unit: '%', max: 100, step: 10 },
] as const

export function NetworkControls(): ReactNode {
  const settings = useSyncExternalStore(subscribeToNetwork, getNetwork)
  return (
    <section className="card network" aria-labelledby="network">
      <div className="toolbar">
        <h2 id="network">Network</h2>
        <label className="switch">
          Offline
          <input
            type="checkbox"
            role="switch"
            checked={settings.isOffline}
            onChange={({ target }) => setNetwork({ isOffline: target.checked })}
          />
        </label>
      </div>
      {SLIDERS.map(({ name, label, unit, max, step }) => (
        <div className="slider" key={name}>
          <label htmlFor={name}>{label}</label>
          <span aria-hidden>{settings[name] + unit}</span>
          <input
            id={name}
            type="range"
            max={max}
            step={step}
            value={settings[name]}
            aria-valuetext={settings[name] + unit}
            onChange={({ target }) => setNetwork({ [name]: target.valueAsNumber })}
          />
        </div>
      ))}
      <div className="toolbar">
        <p className="muted">Simulated for this tab’s requests.</p>
        <button className="quiet" onClick={() => setNetwork(PERFECT_NETWORK)}>
          Reset
        </button>
      </div>
    </section>
  )
}
