import { useId } from 'preact/hooks';
import { withoutBidiMarks } from './text';

export interface Arrow {
  /** Indices into `names`. */
  from: number;
  to: number;
  kind?: 'new' | 'refused';
}

interface RingProps {
  names: string[];
  arrows: Arrow[];
  /** What the picture shows, for those who cannot see it. */
  label: string;
  marked?: number[];
}

const RADIUS = 92;
/** The space between a person's dot and the ends of their arrows. */
const GAP = 13;
/** How far an arrow lies to the left of the straight line: at its ends, and at its control point. */
const END_OFFSET = 4;
const BEND = 16;
const MAX_NAME_LENGTH = 12;

/** People on a circle, with arrows between them. */
export function Ring({ names, arrows, label, marked = [] }: RingProps) {
  const id = useId();
  const directionOf = (place: number) => {
    const angle = (2 * Math.PI * place) / names.length;
    return { x: Math.sin(angle), y: -Math.cos(angle) };
  };

  // An arrow bends to its left, so that two opposite ones stay apart.
  const pathOf = ({ from, to }: Arrow) => {
    const [start, end] = [directionOf(from), directionOf(to)];
    const length = Math.hypot(end.x - start.x, end.y - start.y);
    const [alongX, alongY] = [(end.x - start.x) / length, (end.y - start.y) / length];
    // A point of the unit circle, scaled to the ring, and then shifted along the arrow and to its left.
    const point = (x: number, y: number, along: number, left: number) =>
      `${RADIUS * x + along * alongX + left * alongY} ${RADIUS * y + along * alongY - left * alongX}`;
    const middle = point((start.x + end.x) / 2, (start.y + end.y) / 2, 0, BEND);
    return `M ${point(start.x, start.y, GAP, END_OFFSET)} Q ${middle} ${point(end.x, end.y, -GAP, END_OFFSET)}`;
  };

  return (
    <svg class="ring" viewBox="-190 -130 380 260" role="img" aria-label={label}>
      <marker
        id={id}
        viewBox="0 0 8 8"
        refX="6"
        refY="4"
        markerWidth="10"
        markerHeight="10"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 0 8 4 0 8z" />
      </marker>
      {arrows.map((arrow) => (
        <path
          key={`${arrow.from} ${arrow.to}`}
          class={`arrow ${arrow.kind ?? ''}`}
          d={pathOf(arrow)}
          marker-end={`url(#${id})`}
        />
      ))}
      {names.map((name, place) => {
        const { x, y } = directionOf(place);
        // A name runs outwards from its dot, except near the top and the bottom, where it is centred.
        const side = x > 0 ? 'start' : 'end';
        return (
          <g key={name} class={marked.includes(place) ? 'marked' : ''}>
            <circle cx={RADIUS * x} cy={RADIUS * y} r={marked.includes(place) ? 8 : 6} />
            <text
              x={(RADIUS + 14) * x}
              y={(RADIUS + 20) * y + 5}
              text-anchor={Math.abs(x) < 0.2 ? 'middle' : side}
            >
              {shortened(name)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

function shortened(name: string): string {
  const letters = [...withoutBidiMarks(name)];
  return letters.length > MAX_NAME_LENGTH
    ? `${letters.slice(0, MAX_NAME_LENGTH - 1).join('')}…`
    : letters.join('');
}
