import type { Guarantee, LinearGuarantee, SublinearGuarantee } from './guarantee';

/** The bound as a formula in d, W and L, such as "1.5·d + 2W". */
export function describeGuarantee(guarantee: Guarantee): string {
  if (guarantee.type === 'linear') return describeLinear(guarantee);
  if (guarantee.type === 'sublinear') return describeSublinear(guarantee);
  return `${guarantee.type}(${guarantee.of.map(describeGuarantee).join(', ')})`;
}

function describeLinear({ stretch, additive, W, L }: LinearGuarantee): string {
  const terms = [stretch === 1 ? 'd' : `${figure(stretch)}·d`];
  if (L > 0) terms.push(L === 1 ? 'L' : `${figure(L)}L`);
  if (W > 0) terms.push(W === 1 ? 'W' : `${figure(W)}W`);
  if (additive > 0) terms.push(figure(additive));
  return terms.join(' + ');
}

function describeSublinear({ form, k }: SublinearGuarantee): string {
  if (k === 2) return 'd + 4';
  const delta = k === 3 ? '⌈√d⌉' : `⌈d^(1/${k - 1})⌉`;
  if (form === 'emulator') return `d + (${delta} + 4)^${k - 1} − ${delta}^${k - 1}`;
  return `d + 4(${form === 'balls' ? 2 : 1} + ${delta})${k === 3 ? '' : `^${k - 2}`}`;
}

/** Hides the noise of binary fractions, as in 1 + 0.1 + 0.1. */
function figure(value: number): string {
  return String(Number(value.toPrecision(12)));
}
