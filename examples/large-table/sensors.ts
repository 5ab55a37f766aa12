export interface Sensor {
  id: string;
  site: string;
  celsius: number;
}

const SITES = ['Harbour', 'Ridge', 'Orchard', 'Quarry', 'Glacier'];

/** Made-up readings, which differ from round to round. */
export function readSensors(round: number): Sensor[] {
  return Array.from({ length: 5000 }, (_, index) => ({
    id: `S-${String(index + 1).padStart(4, '0')}`,
    site: SITES[index % SITES.length],
    celsius: Math.round(120 + 180 * Math.sin(index * 7 + round)) / 10,
  }));
}
