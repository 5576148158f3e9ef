/** MAVLink mission items, as both ground stations store them. */

export interface MissionItem {
  /** Where it stands in its file, for messages. */
  place: string;
  /** What a DO_JUMP calls it. */
  id: number | null;
  command: number;
  frame: number;
  /** Four that depend on the command, then latitude and longitude [°] and altitude [m]. NaN where one is not set. */
  params: number[];
}

export interface StationMission {
  /** Latitude and longitude [°], and altitude above sea level [m]; null when the file has none. */
  home: number[] | null;
  items: MissionItem[];
  /** Until a command changes it [m/s]. */
  speedMS?: number;
  isPx4: boolean;
  notes: string[];
}

/** MAV_CMD numbers of the commands that shape the route. */
export const COMMAND = {
  waypoint: 16,
  loiterUnlimited: 17,
  loiterTurns: 18,
  loiterTime: 19,
  returnToLaunch: 20,
  land: 21,
  takeOff: 22,
  loiterToAltitude: 31,
  splineWaypoint: 82,
  vtolTakeOff: 84,
  vtolLand: 85,
  delay: 93,
  payloadPlace: 94,
  jump: 177,
  changeSpeed: 178,
} as const;

/** Of the other commands that ground stations commonly write. */
const NAMES: Record<number, string> = {
  30: 'NAV_CONTINUE_AND_CHANGE_ALT',
  36: 'NAV_ARC_WAYPOINT',
  80: 'NAV_ROI',
  83: 'NAV_ALTITUDE_WAIT',
  92: 'NAV_GUIDED_ENABLE',
  112: 'CONDITION_DELAY',
  113: 'CONDITION_CHANGE_ALT',
  114: 'CONDITION_DISTANCE',
  115: 'CONDITION_YAW',
  176: 'DO_SET_MODE',
  179: 'DO_SET_HOME',
  181: 'DO_SET_RELAY',
  182: 'DO_REPEAT_RELAY',
  183: 'DO_SET_SERVO',
  184: 'DO_REPEAT_SERVO',
  187: 'DO_SET_ACTUATOR',
  188: 'DO_RETURN_PATH_START',
  189: 'DO_LAND_START',
  195: 'DO_SET_ROI_LOCATION',
  196: 'DO_SET_ROI_WPNEXT_OFFSET',
  197: 'DO_SET_ROI_NONE',
  201: 'DO_SET_ROI',
  202: 'DO_DIGICAM_CONFIGURE',
  203: 'DO_DIGICAM_CONTROL',
  205: 'DO_MOUNT_CONTROL',
  206: 'DO_SET_CAM_TRIGG_DIST',
  207: 'DO_FENCE_ENABLE',
  208: 'DO_PARACHUTE',
  211: 'DO_GRIPPER',
  214: 'DO_SET_CAM_TRIGG_INTERVAL',
  216: 'DO_SPRAYER',
  530: 'SET_CAMERA_MODE',
  1000: 'DO_GIMBAL_MANAGER_PITCHYAW',
  2000: 'IMAGE_START_CAPTURE',
  2001: 'IMAGE_STOP_CAPTURE',
  2500: 'VIDEO_START_CAPTURE',
  2501: 'VIDEO_STOP_CAPTURE',
  3000: 'DO_VTOL_TRANSITION',
};

export const commandName = (command: number): string =>
  NAMES[command] ? `${NAMES[command]} (${command})` : `command ${command}`;

/** What an altitude is measured from, by MAV_FRAME; the higher of each pair is the same with whole-number coordinates. */
export const ALTITUDE_FRAMES: Partial<Record<number, 'sea' | 'home' | 'terrain'>> = {
  0: 'sea',
  5: 'sea',
  3: 'home',
  6: 'home',
  10: 'terrain',
  11: 'terrain',
};
