export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const scaled = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const shifted = (a: Complex, offset: number): Complex => complex(a.re + offset, a.im);
export const reciprocal = ({ re, im }: Complex): Complex => scaled(complex(re, -im), 1 / (re * re + im * im));
export const over = (a: Complex, b: Complex): Complex => times(a, reciprocal(b));
export const magnitude = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);

/** exp(i · angle) */
export const phasor = (angle: number): Complex => complex(Math.cos(angle), Math.sin(angle));
