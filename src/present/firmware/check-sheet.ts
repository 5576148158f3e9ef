import type { CheckSheet, SheetMotor } from '../../core/firmware/index.ts';
import { motorList, placeName, SPIN_NAMES } from './motors.ts';

export interface WordedSheet {
  motors: (Omit<SheetMotor, 'place'> & { place: string })[];
  notes: string[];
}

export const wordedSheet = ({ motors, notes }: CheckSheet): WordedSheet => ({
  motors: motors.map((motor) => ({ ...motor, place: placeName(motor.place) })),
  notes: notes.map(noteText),
});

export const inTestOrder = ({ motors }: WordedSheet): WordedSheet['motors'] =>
  motors.toSorted((a, b) => a.testOrder - b.testOrder);

export const spinText = ({ spin, reversible, onServo }: WordedSheet['motors'][number]): string =>
  `${SPIN_NAMES[spin]}${reversible ? ', reversible' : ''}${onServo ? ', on a servo' : ''}`;

function noteText({ code, figures }: CheckSheet['notes'][number]): string {
  switch (code) {
    case 'sheet-spin-from-design':
      return `The file holds no spin for ${motorList(figures.motors)}, so the sheet shows the design's.`;
    case 'sheet-yaw-against-spin':
      return `The yaw weight of ${motorList(figures.motors)} has the opposite sign to the spin, because of cant or the frame's shape. Follow this sheet, not the ground station's picture.`;
    case 'sheet-canted-spin':
      return 'The spin of a canted rotor is as seen from the side that its thrust points to.';
    case 'sheet-servo-lean':
      return `Ask for yaw to the right: the top of motor ${figures.motor} must lean to the ${placeName(figures.towards)}. If not, reverse its servo.`;
  }
}
