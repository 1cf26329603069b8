/** What the map's colours mean, and which layers show. */
import { Layers } from 'lucide-react';
import { Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { LAYERS, METHOD_LOOK, type Layer, type LayerLook } from '../../picture/looks';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Labelled } from '../controls/Labelled';
import { TextField } from '../controls/TextField';
import { isTileUrl, usePreferences } from '../state/preferences';
import { setView, useShownMethods, useView } from '../state/view';
import { useRehearsedLayers } from './rehearsed';

/** These show nothing outside Review. */
const FROM_LOGS: Layer[] = ['track', 'swept', 'stray'];
const BASE_MAPS = { none: 'None', streets: 'Streets', satellite: 'Satellite', own: 'Own tiles' };

const takeTileUrl = (tileUrl: string): string | void =>
  isTileUrl(tileUrl)
    ? void usePreferences.setState({ tileUrl })
    : 'Give a web address with {z}, {x} and {y} in it.';

function Swatch({ look }: { look: LayerLook }) {
  const { colour } = METHOD_LOOK[useShownMethods().at(-1)!];
  return <i className={`swatch ${look.swatch}`} style={{ color: look.colour ?? colour }} />;
}

/** The few layers that matter most to a step. */
export function Key({ layers }: { layers: Layer[] }) {
  const hidden = useView((state) => state.hidden);
  const rehearsed = useRehearsedLayers();
  const looks = (rehearsed.length > 0 ? rehearsed : layers)
    .filter((layer) => !hidden.includes(layer))
    .flatMap((layer) => {
      const look: LayerLook = LAYERS[layer];
      return look.parts ?? look;
    });
  return (
    looks.length > 0 && (
      <ul className="card key" aria-label="Key">
        {looks.map((look) => (
          <li key={look.name}>
            <Swatch look={look} /> {look.short ?? look.name}
          </li>
        ))}
      </ul>
    )
  );
}

function BaseMapChoice() {
  const { baseMap, tileUrl } = usePreferences();
  return (
    <>
      <Labelled label="Base map">
        {(id) => (
          <Select
            id={id}
            value={baseMap}
            options={BASE_MAPS}
            set={(next) => usePreferences.setState({ baseMap: next })}
          />
        )}
      </Labelled>
      {baseMap === 'own' && (
        <TextField
          aria-label="Tile address"
          placeholder="https://…/{z}/{x}/{y}.png"
          value={tileUrl}
          take={takeTileUrl}
        />
      )}
    </>
  );
}

export function LayerMenu() {
  const hidden = useView((state) => state.hidden);
  const hasBackdrop = useView((state) => !!state.backdrop);
  const isReviewing = useView((state) => state.step === 'review');
  const listed = (Object.keys(LAYERS) as Layer[]).filter((layer) =>
    isReviewing ? layer !== 'rehearsal' : !FROM_LOGS.includes(layer),
  );
  const toggle = (layer: Layer): void =>
    setView({
      hidden: hidden.includes(layer) ? hidden.filter((other) => other !== layer) : [...hidden, layer],
    });
  return (
    <DialogTrigger>
      <Button className="card layers-button" icon={Layers} aria-label="Layers">
        <span>Layers</span>
      </Button>
      <Popover className="popover" placement="bottom end">
        <Dialog className="stack layer-list" aria-label="Layers">
          <BaseMapChoice />
          {hasBackdrop && (
            <Button onPress={() => setView({ backdrop: undefined })}>Remove the backdrop</Button>
          )}
          {listed.map((layer) => (
            <label key={layer} className="row">
              <input type="checkbox" checked={!hidden.includes(layer)} onChange={() => toggle(layer)} />
              <Swatch look={LAYERS[layer]} />
              {LAYERS[layer].name}
            </label>
          ))}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
