declare module 'edmonds-blossom-fixed' {
  /** For each node, its mate in a matching of the greatest weight. */
  export default function blossom(edges: [number, number, number][], mostPairs: boolean): number[];
}
