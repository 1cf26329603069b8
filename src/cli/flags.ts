import type { Command } from 'commander';
import { SETTING_KEYS, SETTINGS, type SettingKey } from '../model/settings';

export type Flags = Record<string, string | boolean | undefined>;

export function withSettingFlags(command: Command, keys = SETTING_KEYS): Command {
  for (const spec of keys.map((key) => SETTINGS[key])) {
    if (spec.type === 'switch') command.option(`--${spec.flag}`, spec.help).option(`--no-${spec.flag}`);
    else
      command.option(
        `--${spec.flag} <${spec.type === 'number' ? spec.unit || 'n' : 'options' in spec ? spec.options.join('|') : 'm/s@degrees'}>`,
        spec.help,
      );
  }
  return command;
}

function windIn(text: string): unknown {
  const [, speedMps, fromDeg] = /^([\d.]+)@([\d.]+)$/.exec(text)?.map(Number) ?? [];
  return text === 'none' ? null : speedMps === undefined ? text : { speedMps, fromDeg };
}

/** The settings that flags give, not yet validated. */
export function settingsFrom(flags: Flags): Partial<Record<SettingKey, unknown>> {
  const given: Partial<Record<SettingKey, unknown>> = {};
  for (const key of SETTING_KEYS) {
    const { flag, type } = SETTINGS[key];
    const value = flags[flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())];
    if (value === undefined) continue;
    if (type === 'number') given[key] = value === '' || Number.isNaN(Number(value)) ? value : Number(value);
    else if (type === 'wind') given[key] = windIn(String(value));
    else if (type === 'choices') given[key] = value === 'none' ? [] : String(value).split(',');
    else given[key] = value;
  }
  return given;
}
