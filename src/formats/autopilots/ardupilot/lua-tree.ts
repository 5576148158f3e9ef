/**
 * Works out what a Lua script computes, by walking its syntax tree. The script is never run: it reaches nothing but
 * arithmetic, its own variables and the globals that it is given, and it ends after a number of steps.
 */
import luaparse, {
  type Expression,
  type FunctionDeclaration,
  type IfStatement,
  type Node,
  type Statement,
} from 'luaparse';
import { InputError } from '../../../core/common/index.ts';
import {
  isTrue,
  lengthOf,
  operate,
  pureGlobals,
  UNKNOWN,
  type LuaFunction,
  type Table,
  type Value,
} from './lua-values.ts';

const MOST_STEPS = 200_000;
const MOST_DEPTH = 400;
const MOST_ENTRIES = 1000;

interface Scope {
  locals: Table;
  outer?: Scope;
  varargs: Value[];
}

/** How a block was left early. */
interface Exit {
  by: 'break' | 'return';
  values: Value[];
}

const within = (outer: Scope): Scope => ({ locals: new Map(), outer, varargs: outer.varargs });
const lineOf = (node: Node): number => node.loc?.start.line ?? 0;

export class LuaWalker {
  readonly globals = pureGlobals((table, key, value) => this.store(table, key, value));
  /** Above 0 within code that is reached only if something unknown holds. What it sets becomes unknown. */
  doubt = 0;
  private steps = 0;
  private depth = 0;
  /** The ways in which the present function and loop may have been left already. */
  private mayHaveLeft = new Set<Exit['by']>();

  /** Returns what the script returns. */
  walk(text: string): Value[] {
    let body: Statement[];
    try {
      body = luaparse.parse(text, { luaVersion: '5.3', locations: true, comments: false }).body;
    } catch (error) {
      const [, line, cause] = /^\[(\d+):\d+\] (.{0,100})/s.exec((error as Error).message) ?? [];
      throw new InputError(line ? `line ${line}: this is not valid Lua: ${cause}` : 'this Lua is nested too deeply');
    }
    return this.block(body, { locals: new Map(), varargs: [] })?.values ?? [];
  }

  private step(node: Node): void {
    if (++this.steps <= MOST_STEPS && this.depth <= MOST_DEPTH) return;
    const limit = this.depth > MOST_DEPTH ? `${MOST_DEPTH} levels` : `${MOST_STEPS.toLocaleString('en-GB')} steps`;
    throw new InputError(`line ${lineOf(node)}: the script takes more than ${limit} to work out, which is the limit`);
  }

  private store(table: Table, key: Value, value: Value): void {
    if (table.size > MOST_ENTRIES)
      throw new InputError(`a table has more than ${MOST_ENTRIES} entries, which is the limit`);
    if (key === UNKNOWN) for (const known of table.keys()) table.set(known, UNKNOWN);
    else table.set(key, this.doubt > 0 ? UNKNOWN : value);
  }

  private block(body: Statement[], scope: Scope): Exit | undefined {
    let exit: Exit | undefined;
    this.depth++;
    for (const statement of body) if ((exit = this.statement(statement, scope))) break;
    this.depth--;
    return exit;
  }

  private perhaps(body: Statement[], scope: Scope): undefined {
    this.doubt++;
    const exit = this.block(body, scope);
    this.doubt--;
    if (!exit || this.mayHaveLeft.has(exit.by)) return;
    this.mayHaveLeft.add(exit.by);
    // An early return is a guard, such as on the frame's class. After a break, the rest of the loop is in doubt.
    if (exit.by === 'break') this.doubt++;
  }

  private statement(node: Statement, scope: Scope): Exit | undefined {
    this.step(node);
    switch (node.type) {
      case 'LocalStatement': {
        const values = this.values(node.init, scope);
        return void node.variables.forEach(({ name }, index) => scope.locals.set(name, values[index]));
      }
      case 'AssignmentStatement': {
        const values = this.values(node.init, scope);
        return void node.variables.forEach((target, index) => this.assign(target, values[index], scope));
      }
      case 'FunctionDeclaration':
        if (node.isLocal && node.identifier?.type === 'Identifier')
          scope.locals.set(node.identifier.name, this.closure(node, scope));
        else if (node.identifier) this.assign(node.identifier, this.closure(node, scope), scope);
        return undefined;
      case 'CallStatement':
        return void this.evaluate(node.expression, scope);
      case 'DoStatement':
        return this.block(node.body, within(scope));
      case 'IfStatement':
        return this.branch(node, scope);
      case 'ReturnStatement':
        return { by: 'return', values: this.values(node.arguments, scope) };
      case 'BreakStatement':
        return { by: 'break', values: [] };
      case 'WhileStatement':
        return this.loop(node, scope, (inner) => this.value(node.condition, inner));
      case 'RepeatStatement':
        return this.loop(node, scope, (_, last) => {
          const isDone = last && this.value(node.condition, last);
          return isDone === UNKNOWN ? UNKNOWN : !isTrue(isDone);
        });
      case 'ForNumericStatement': {
        const [start, end, by] = [node.start, node.end, node.step].map((bound) =>
          bound ? this.value(bound, scope) : 1,
        );
        let round = 0;
        return this.loop(node, scope, ({ locals }) => {
          locals.set(node.variable.name, UNKNOWN);
          if (typeof start !== 'number' || typeof end !== 'number' || typeof by !== 'number') return UNKNOWN;
          const count = start + by * round++;
          locals.set(node.variable.name, count);
          return by > 0 ? count <= end : count >= end;
        });
      }
      case 'ForGenericStatement': {
        const [next] = this.values(node.iterators, scope);
        return this.loop(node, scope, ({ locals }) => {
          const values = typeof next === 'function' ? next([], lineOf(node)) : node.variables.map((): Value => UNKNOWN);
          node.variables.forEach(({ name }, index) => locals.set(name, values[index]));
          return values[0] === UNKNOWN ? UNKNOWN : values[0] !== undefined;
        });
      }
      case 'LabelStatement':
        return undefined;
      default:
        throw new InputError(`line ${lineOf(node)}: goto is not followed here; use if`);
    }
  }

  private branch({ clauses }: IfStatement, scope: Scope): Exit | undefined {
    let isSure = true;
    for (const clause of clauses) {
      const holds = clause.type === 'ElseClause' ? true : this.value(clause.condition, scope);
      if (!isTrue(holds)) continue;
      isSure &&= holds !== UNKNOWN;
      if (isSure) return this.block(clause.body, within(scope));
      this.perhaps(clause.body, within(scope));
      if (holds !== UNKNOWN) break;
    }
    return undefined;
  }

  /** `goesOn` is asked before each round, with that round's scope and the last one's. */
  private loop(
    node: Statement & { body: Statement[] },
    scope: Scope,
    goesOn: (inner: Scope, last?: Scope) => Value,
  ): Exit | undefined {
    const [doubt, mayHaveBroken] = [this.doubt, this.mayHaveLeft.delete('break')];
    let exit: Exit | undefined;
    for (let last: Scope | undefined; !exit;) {
      this.step(node);
      const inner = within(scope);
      const holds = goesOn(inner, last);
      if (holds === UNKNOWN) this.perhaps(node.body, inner);
      if (holds === UNKNOWN || !isTrue(holds)) break;
      exit = this.block(node.body, inner);
      last = inner;
    }
    this.doubt = doubt;
    this.mayHaveLeft[mayHaveBroken ? 'add' : 'delete']('break');
    return exit?.by === 'return' ? exit : undefined;
  }

  private closure({ parameters, body, identifier }: FunctionDeclaration, outer: Scope): LuaFunction {
    const names = parameters.flatMap((parameter) => (parameter.type === 'Identifier' ? parameter.name : []));
    if (identifier?.type === 'MemberExpression' && identifier.indexer === ':') names.unshift('self');
    return (values) => {
      const locals: Table = new Map(names.map((name, index) => [name, values[index]]));
      const callers = this.mayHaveLeft;
      this.mayHaveLeft = new Set();
      const results =
        this.block(body, { locals, outer, varargs: values.slice(names.length, MOST_ENTRIES) })?.values ?? [];
      const isSure = !this.mayHaveLeft.has('return');
      this.mayHaveLeft = callers;
      return isSure ? results : [UNKNOWN, ...results.slice(1).fill(UNKNOWN)];
    };
  }

  private holderOf(name: string, scope: Scope | undefined): Table {
    while (scope && !scope.locals.has(name)) scope = scope.outer;
    return scope?.locals ?? this.globals;
  }

  private assign(target: Expression, value: Value, scope: Scope): void {
    if (target.type === 'Identifier') return this.store(this.holderOf(target.name, scope), target.name, value);
    if (target.type !== 'MemberExpression' && target.type !== 'IndexExpression') return;
    const table = this.value(target.base, scope);
    const key = target.type === 'MemberExpression' ? target.identifier.name : this.value(target.index, scope);
    if (table instanceof Map) this.store(table, key, value);
  }

  private value(node: Expression, scope: Scope): Value {
    return this.evaluate(node, scope)[0];
  }

  /** Only the last of a list gives all its values. */
  private values(nodes: Expression[], scope: Scope): Value[] {
    return nodes.flatMap((node, index) =>
      index === nodes.length - 1 ? this.evaluate(node, scope) : [this.value(node, scope)],
    );
  }

  private evaluate(node: Expression, scope: Scope): Value[] {
    this.depth++;
    this.step(node);
    const values = this.valuesOf(node, scope);
    this.depth--;
    return values;
  }

  private valuesOf(node: Expression, scope: Scope): Value[] {
    switch (node.type) {
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return [node.value];
      case 'StringLiteral':
        return [node.raw.slice(1, -1)];
      case 'NilLiteral':
        return [undefined];
      case 'VarargLiteral':
        return scope.varargs;
      case 'Identifier': {
        const holder = this.holderOf(node.name, scope);
        return [holder.has(node.name) ? holder.get(node.name) : UNKNOWN];
      }
      case 'FunctionDeclaration':
        return [this.closure(node, scope)];
      case 'MemberExpression':
        return [entryOf(this.value(node.base, scope), node.identifier.name)];
      case 'IndexExpression':
        return [entryOf(this.value(node.base, scope), this.value(node.index, scope))];
      case 'TableConstructorExpression': {
        const table: Table = new Map();
        let length = 0;
        for (const field of node.fields) {
          const key =
            field.type === 'TableValue'
              ? ++length
              : field.type === 'TableKey'
                ? this.value(field.key, scope)
                : field.key.name;
          table.set(key, this.value(field.value, scope));
        }
        return [table];
      }
      case 'UnaryExpression': {
        const value = this.value(node.argument, scope);
        if (node.operator === 'not') return [value === UNKNOWN ? UNKNOWN : !isTrue(value)];
        if (node.operator === '#') return [value instanceof Map ? lengthOf(value) : UNKNOWN];
        return [operate('-', node.operator === '-' ? 0 : -1, value)];
      }
      case 'BinaryExpression':
        return [operate(node.operator, this.value(node.left, scope), this.value(node.right, scope))];
      case 'LogicalExpression': {
        const left = this.value(node.left, scope);
        if (left !== UNKNOWN) return [isTrue(left) === (node.operator === 'or') ? left : this.value(node.right, scope)];
        this.doubt++;
        this.value(node.right, scope);
        this.doubt--;
        return [UNKNOWN];
      }
      default: {
        const { base } = node;
        const list =
          node.type === 'CallExpression'
            ? node.arguments
            : [node.type === 'TableCallExpression' ? node.arguments : node.argument];
        const isMethod = base.type === 'MemberExpression' && base.indexer === ':';
        const self: Value[] = isMethod ? [this.value(base.base, scope)] : [];
        const callee = isMethod ? entryOf(self[0], base.identifier.name) : this.value(base, scope);
        const values: Value[] = [...self, ...this.values(list, scope)];
        return typeof callee === 'function' ? callee(values, lineOf(node)) : [UNKNOWN, UNKNOWN, UNKNOWN];
      }
    }
  }
}

const entryOf = (table: Value, key: Value): Value =>
  table instanceof Map && key !== UNKNOWN ? table.get(key) : UNKNOWN;
