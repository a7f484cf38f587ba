import { expect, test } from 'vitest'
import { costText, decimalsFor, moneyFigure, roundedCost, trimmed } from '../../src/design/figures.ts'

const BY_WIRE = { units: 'mm', jumperCost: 5 }
const BY_MONEY = { units: 'm', cables: [{ name: 'Light', capacity: 1, price: 1 }] }

test('a bound is rounded so that it stays true', () => {
  expect([roundedCost(9.999, BY_WIRE, 'down'), roundedCost(9.991, BY_WIRE, 'up')]).toEqual([9.99, 10])
  expect([roundedCost(0.29, BY_WIRE, 'down'), roundedCost(0.07, BY_WIRE, 'up')]).toEqual([0.29, 0.07])
  expect(roundedCost(123_456.9, BY_MONEY, 'down')).toBe(123_456)
})

test('a cost has its unit where it is wire, and no cents where it is a large sum', () => {
  expect(costText(2215.004, BY_WIRE)).toBe('2,215.00 mm')
  expect([costText(12.345678, BY_MONEY), costText(6_857_895.641, BY_MONEY)]).toEqual(['12.35', '6,857,896'])
  expect(moneyFigure(60.25, 200_000)).toBe('60')
})

test('only zeros that say nothing are dropped', () => {
  const texts = ['24.50 mm', '1,000.00 m', '100 mil', '0.050 in', '10.05', '1.0e-10 m']
  expect(texts.map(trimmed)).toEqual(['24.5 mm', '1,000 m', '100 mil', '0.05 in', '10.05', '1.0e-10 m'])
  expect([[76, 89], [2.5, 2.55], [Math.PI]].map(decimalsFor)).toEqual([0, 2, 3])
})
