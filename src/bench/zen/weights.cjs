// Weighs loans.json with GoRules ZEN, on first-hit tables that say what the pack says for these loans.
const fs = require('node:fs');
const { ZenEngine } = require('@gorules/zen-engine');

const IN_FLIGHT = 256;
const GRADES = [
  '"AAA","AA+","AA","AA-"', '"A+","A","A-"', '"BBB+","BBB","BBB-"', '"BB+","BB","BB-"', '"B+","B","B-"',
  '"CCC+","CCC","CCC-","CC","C","D"', '""',
];

/** A row is its conditions by field, and its result. */
function table(output, rows) {
  const fields = [...new Set(rows.flatMap(([when]) => Object.keys(when)))];
  const rules = rows.map(([when, then], n) => ({
    _id: `${output}${n}`, ...Object.fromEntries(fields.map((field) => [field, when[field] ?? ''])), out: String(then),
  }));
  const inputs = fields.map((field) => ({ id: field, name: field, field }));
  const outputs = [{ id: 'out', name: output, field: output }];
  return { type: 'decisionTableNode', content: { hitPolicy: 'first', passThrough: true, inputs, outputs, rules } };
}

function formulas(passThrough, values) {
  const expressions = Object.entries(values).map(([key, value]) => ({ id: key, key, value }));
  return { type: 'expressionNode', content: { passThrough, expressions } };
}

const byGrade = (when, weights) => weights.map((weight, n) => [{ ...when, rating: GRADES[n] }, weight]);
const byLtv = (when, edges, weights) => weights.map((weight, n) => [{ ...when, ltv: edges[n] ? `<= ${edges[n]}` : '' }, weight]);
const bank = { counterparty_type: '"bank"' };
const shortBank = { ...bank, original_maturity_months: '<= 3' };
const home = { property_type: '"residential"' };
const commercial = { property_type: '"commercial"' };
const homeEdges = [0.5, 0.6, 0.8, 0.9, 1];

const nodes = [
  { type: 'inputNode' },
  formulas(true, {
    defaulted: 'counterparty_type == "individual" ? days_past_due > 90 : late',
    retail: 'counterparty_type == "individual" or (counterparty_type == "corporate" and annual_sales <= 50000000)',
    ltv: 'property_value > 0 ? (drawn + undrawn) / property_value : 0',
    provided: 'specific_provisions / drawn',
  }),
  table('ccf', [
    [{ off_balance_type: '"","credit_substitute"' }, 1],
    [{ off_balance_type: '"commitment"' }, 0.4],
    [{ off_balance_type: '"transaction_contingent"' }, 0.5],
    [{ off_balance_type: '"trade_letter_of_credit"' }, 0.2],
    [{ off_balance_type: '"cancellable_commitment"' }, 0.1],
  ]),
  table('own', [
    [{ counterparty_type: '"individual"', ...commercial }, 0.75],
    [{ counterparty_type: '"individual"' }, 1],
    [{ retail: 'true', ...commercial }, 0.85],
    [{ retail: 'true', rating: '""' }, 0.85],
    ...byGrade({ counterparty_type: '"corporate"' }, [0.2, 0.5, 0.75, 1, 1.5, 1.5, 1]),
    ...byGrade(shortBank, [0.2, 0.2, 0.2, 0.5, 0.5, 1.5]),
    ...byGrade(bank, [0.2, 0.3, 0.5, 1, 1, 1.5]),
    [{ ...shortBank, scra_grade: '"A"' }, 0.2],
    [{ ...shortBank, scra_grade: '"B"' }, 0.5],
    [{ ...bank, scra_grade: '"A"' }, 0.4],
    [{ ...bank, scra_grade: '"B"' }, 0.75],
    [{ ...bank, scra_grade: '"C"' }, 1.5],
    ...byGrade({ counterparty_type: '"sovereign"' }, [0, 0.2, 0.5, 1, 1, 1.5, 1]),
  ]),
  table('weight', [
    [{ defaulted: 'true', ...home, cash_flow_dependent: 'false' }, 1],
    [{ defaulted: 'true', provided: '>= 0.2' }, 1],
    [{ defaulted: 'true' }, 1.5],
    [{ property_type: '""', retail: 'true', owed: '<= 1000000', transactor: 'true' }, 0.45],
    [{ property_type: '""', retail: 'true', owed: '<= 1000000' }, 0.75],
    [{ property_type: '""' }, 'own'],
    ...byLtv({ ...home, cash_flow_dependent: 'false' }, homeEdges, [0.2, 0.25, 0.3, 0.4, 0.5, 0.7]),
    ...byLtv(home, homeEdges, [0.3, 0.35, 0.45, 0.6, 0.75, 1.05]),
    ...byLtv({ ...commercial, cash_flow_dependent: 'false' }, [0.6], ['min([0.6, own])', 'own']),
    ...byLtv(commercial, [0.6, 0.8], [0.7, 0.9, 1.1]),
  ]),
  formulas(false, { ead: 'drawn - specific_provisions + ccf * undrawn', weight: 'weight', rwa: '$.ead * weight' }),
  { type: 'outputNode' },
].map((node, n) => ({ id: `n${n}`, name: `n${n}`, ...node }));
const edges = nodes.slice(1).map((node, n) => ({ id: `e${n}`, sourceId: nodes[n].id, targetId: node.id }));

/** Many calls are under way at once, which keeps ZEN's threads busy. */
async function weigh(decision, loans) {
  const answers = new Array(loans.length);
  let next = 0;
  await Promise.all(Array.from({ length: IN_FLIGHT }, async () => {
    for (let n = next++; n < loans.length; n = next++) {
      answers[n] = (await decision.evaluate(loans[n])).result;
    }
  }));
  return answers;
}

async function main() {
  const loans = JSON.parse(fs.readFileSync('loans.json', 'utf8'));
  const decision = new ZenEngine().createDecision({ nodes, edges });
  await weigh(decision, loans.slice(0, loans.length / 10));
  const start = performance.now();
  const answers = await weigh(decision, loans);
  const rate = (1000 * loans.length) / (performance.now() - start);
  fs.writeFileSync('answers.json', JSON.stringify({ rate, answers }));
}

main();
