/** Files that are often offered for import and hold nothing to import, so that a refusal can say what each is. */
import { InputError } from '../core/common/index.ts';

type Known = [telltale: RegExp, what: string];

/** These would pass for a format that is read, and fail there for some other cause. */
const DECEPTIVE: Known[] = [
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, which stands in for the real file; download that one'],
  [
    /^(?=[^]*<(?:sdf|model|robot)[\s>])[^]*?(?:\{[{%#]|<%)/,
    'a template of a Gazebo model; render it first, with Jinja or ERB, and import the SDF file',
  ],
  [/<xacro:\w/, 'a xacro template of a URDF model; render it first, with xacro, and import the URDF file'],
  [
    /^QGC WPL \d|"fileType"\s*:\s*"Plan"/,
    "a ground station's mission; open it on a design's Mission page, or with mission --waypoints",
  ],
  [/"format"\s*:\s*"rotorsmith-brief"/, 'a brief; open it on the Search screen, or with rotorsmith search'],
  [
    /^R: ?\w{1,12} \d{4,5} \d{4,5} |^M: \d\s+(?:O:.*\s+)?S: \d/m,
    'a mixer file of PX4 1.13 or older, which holds no geometry; import the parameters',
  ],
];

const OTHERS: Known[] = [
  [/<model>[^]*<sdf version/, "a Gazebo model.config, which only names the model's file; import the SDF file"],
  [/<(?:kml|gpx)\b/, "a map's track in KML or GPX; a route is read from CSV, .plan or .waypoints on the Mission page"],
  [/^\s*<(?:!doctype html|html)/i, 'a web page without a table; if it shows a file, download the raw file'],
  [
    /^solid\b.*\s+facet normal|^ISO-10303-21|^\s*0\s+SECTION\s/,
    'a CAD drawing; measure the distances between its motors, and enter those',
  ],
  [/^#!.*python|^(?:import \w+|from [\w.]+ import .+|def \w+\(.*\):)$/m, 'a Python program'],
  [/^#\s*(?:include\s*[<"]|pragma once|define \w)/m, "C source code; import the board's parameters or its diff"],
  [/^local \w+ ?=|^(?:local )?function [\w.:]+\(/m, 'a Lua script that sets up no motors'],
  [/^#!/, 'a shell script that sets no PX4 rotors'],
];

function refuse(known: Known[], text: string): void {
  const start = text.slice(0, 20_000);
  const what = known.find(([telltale]) => telltale.test(start))?.[1];
  if (what) throw new InputError(`this is ${what}`);
}

export const refuseDeceptiveFile = (text: string): void => refuse(DECEPTIVE, text);
export const refuseOtherFile = (text: string): void => refuse(OTHERS, text);
