// The trees that the Vim9 parser makes. Lines count from 1, within the script or function body.
import type { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { Value } from '../../foundations/values';
import type { ModifierSyntax } from '../parser';

/** A type as written. What a name stands for is decided where the type is used. */
export type TypeSyntax =
  | { readonly kind: 'named'; readonly name: Bytes; readonly text: Bytes }
  | { readonly kind: 'list' | 'dict' | 'object'; readonly item: TypeSyntax }
  | { readonly kind: 'tuple'; readonly items: readonly TypeSyntax[]; readonly rest?: TypeSyntax }
  | {
      readonly kind: 'func';
      readonly params?: readonly TypeSyntax[];
      readonly required: number;
      /** The list type after `...`. */
      readonly rest?: TypeSyntax;
      readonly returns?: TypeSyntax;
    };

export interface Parameter {
  readonly name: Bytes;
  readonly type?: TypeSyntax;
  readonly initial?: Expression;
  readonly initialText?: Bytes;
  /** `...name` */
  readonly isRest?: boolean;
  /** `this.name`, in a constructor. */
  readonly isMember?: boolean;
  /** The header from this parameter on, which errors quote. */
  readonly text: Bytes;
}

export interface Signature {
  readonly params: readonly Parameter[];
  readonly returns?: TypeSyntax;
}

/** A `:def`. Its body stays text until it is compiled, as in Vim. */
export interface Definition extends Signature {
  readonly name: Bytes;
  readonly typeParams: readonly Bytes[];
  readonly hasBang: boolean;
  readonly line: number;
  /** The header from the name on. */
  readonly text: Bytes;
  /** Line 1 of the body is the one after `line`: a header that goes on has blanks here. */
  readonly body: readonly Bytes[];
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type BinaryOperator = ArithmeticOperator | '..' | '<<' | '>>';
export type Comparator = '==' | '!=' | '>' | '>=' | '<' | '<=' | '=~' | '!~' | 'is' | 'isnot';

interface Located {
  readonly line: number;
}

/** `text` is the line from the node on, or for a member from its dot on. Errors quote it. */
interface Quoted extends Located {
  readonly text: Bytes;
}

export interface Name extends Quoted {
  readonly kind: 'name';
  /** Outside a function, `:call` finds a global function without its `g:`. */
  readonly mayBeGlobal?: boolean;
  readonly name: Bytes;
  readonly typeArgs?: readonly TypeSyntax[];
}

export interface Member extends Quoted {
  readonly kind: 'member';
  readonly base: Expression;
  /** Empty when the dot is followed by something else. */
  readonly name: Bytes;
  readonly typeArgs?: readonly TypeSyntax[];
}

export interface Call extends Quoted {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
  /** The `base` of `base->callee()`. */
  readonly base?: Expression;
}

export interface Lambda extends Signature, Located {
  readonly kind: 'lambda';
  /** A lambda without braces has one statement, which returns its expression. */
  readonly body: readonly Statement[];
  readonly isBlock: boolean;
  /** The body as `:function` lists it. */
  readonly lines: readonly Bytes[];
}

/** A mistake, which is reported when its turn comes. */
export interface Invalid extends Located {
  readonly kind: 'invalid';
  readonly error: VimError;
  /** The variables and members used before the mistake. Vim first complains of one that is wrong. */
  readonly before: readonly Expression[];
  /** It does not count in a branch that is never compiled. */
  readonly isSkippable?: boolean;
}

interface Operation<Kind, Operator> extends Located {
  readonly kind: Kind;
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Binary = Operation<'binary', BinaryOperator>;
export type Logical = Operation<'logical', '&&' | '||' | '??'>;
export type Comparison = Operation<'compare', Comparator> & { readonly ignoresCase: boolean };

export type Expression =
  | Name
  | Member
  | Call
  | Lambda
  | Invalid
  | Binary
  | Logical
  | Comparison
  | (Located &
      (
        | { readonly kind: 'literal'; readonly value: Value }
        | { readonly kind: 'blob'; readonly bytes: Uint8Array }
        | {
            readonly kind: 'interpolation' | 'list' | 'tuple';
            readonly items: readonly Expression[];
          }
        | {
            readonly kind: 'dict';
            readonly entries: readonly (readonly [Expression, Expression])[];
          }
        | { readonly kind: 'option' | 'environment' | 'register'; readonly name: Bytes }
        | {
            readonly kind: 'unary';
            readonly operator: '!' | '-' | '+';
            readonly operand: Expression;
          }
        | { readonly kind: 'cast'; readonly type: TypeSyntax; readonly operand: Expression }
        | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
        | {
            readonly kind: 'slice';
            readonly base: Expression;
            readonly from?: Expression;
            readonly to?: Expression;
          }
        | {
            readonly kind: 'ternary';
            readonly condition: Expression;
            readonly whenTrue: Expression;
            readonly whenFalse: Expression;
          }
      ));

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };

/** What a declaration, an assignment or a loop stores into. */
export interface Target {
  readonly place: Expression;
  readonly type?: TypeSyntax;
  /** The line from the target on, and the target alone. */
  readonly text: Bytes;
  readonly source: Bytes;
}

/** One target, or the `[a, b; rest]` that takes a list apart. */
export interface Pattern {
  readonly targets: readonly Target[];
  readonly unpacks: boolean;
  readonly hasRest: boolean;
}

export type Mutability = 'var' | 'final' | 'const';

export interface Field extends Located {
  readonly name: Bytes;
  readonly type?: TypeSyntax;
  readonly initial?: Expression;
  readonly mutability: Mutability;
  readonly isPublic: boolean;
  readonly isStatic: boolean;
}

export interface Method {
  readonly definition: Definition;
  readonly isStatic: boolean;
  /** It has no body: it is abstract, or part of an interface. */
  readonly isAbstract: boolean;
}

export interface EnumValue extends Located {
  readonly name: Bytes;
  readonly typeArgs?: readonly TypeSyntax[];
  readonly args: readonly Expression[];
}

export interface ClassSyntax {
  readonly flavor: 'class' | 'interface' | 'enum';
  readonly name: Bytes;
  readonly isAbstract: boolean;
  readonly parent?: Bytes;
  readonly interfaces: readonly Bytes[];
  readonly values: readonly EnumValue[];
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  readonly lastLine: number;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
  readonly modifiers?: ModifierSyntax;
  readonly line: number;
}

export interface Catch extends Located {
  readonly pattern?: Bytes;
  readonly body: readonly Statement[];
}

/** An expression within a command's argument, such as the one after `\=`. */
export interface Embedded {
  /** What the command will ask to have evaluated. */
  readonly text: Bytes;
  readonly expression: Expression;
}

export type OutputCommand =
  'echo' | 'echon' | 'echomsg' | 'echoerr' | 'echowindow' | 'echoconsole' | 'execute';

type StatementBody =
  | Invalid
  | {
      readonly kind: 'declare';
      readonly mutability: Mutability;
      readonly pattern: Pattern;
      readonly value?: Expression;
      readonly isExported: boolean;
    }
  | {
      readonly kind: 'assign';
      readonly pattern: Pattern;
      readonly operator?: ArithmeticOperator | '..';
      readonly value: Expression;
    }
  | { readonly kind: 'evaluate' | 'throw' | 'defer'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value?: Expression }
  /** `:legacy return`, whose expression is in the other dialect. */
  | { readonly kind: 'legacyReturn'; readonly source: Bytes }
  | {
      readonly kind: 'output';
      readonly command: OutputCommand;
      readonly values: readonly Expression[];
    }
  | {
      readonly kind: 'if';
      readonly branches: readonly Branch[];
      readonly otherwise?: readonly Statement[];
    }
  | { readonly kind: 'while'; readonly condition: Expression; readonly body: readonly Statement[] }
  | {
      readonly kind: 'for';
      readonly pattern: Pattern;
      readonly sequence: Expression;
      readonly body: readonly Statement[];
    }
  | { readonly kind: 'break' | 'continue' }
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | {
      readonly kind: 'try';
      readonly body: readonly Statement[];
      readonly catches: readonly Catch[];
      readonly cleanup?: readonly Statement[];
    }
  | { readonly kind: 'def'; readonly definition: Definition; readonly isExported: boolean }
  | {
      readonly kind: 'function';
      readonly name: Bytes;
      readonly hasBang: boolean;
      /** From the name to the end of the header. */
      readonly header: Bytes;
      /** With the `:endfunction`. */
      readonly body: readonly Bytes[];
      readonly isExported: boolean;
    }
  | { readonly kind: 'class'; readonly syntax: ClassSyntax; readonly isExported: boolean }
  | {
      readonly kind: 'alias';
      readonly name: Bytes;
      readonly type: TypeSyntax;
      readonly isExported: boolean;
    }
  | {
      readonly kind: 'import';
      readonly path: Expression;
      readonly name?: Bytes;
      readonly isAutoload: boolean;
      readonly source: Bytes;
    }
  | { readonly kind: 'unlet'; readonly targets: readonly Target[]; readonly hasBang: boolean }
  | {
      readonly kind: 'lock';
      readonly targets: readonly Target[];
      readonly locks: boolean;
      readonly depth: number;
    }
  /** `:redir => target`, or without a target `:redir END`. */
  | { readonly kind: 'redirect'; readonly target?: Target; readonly appends: boolean }
  | {
      /** Any other Ex command. */
      readonly kind: 'command';
      readonly source: Bytes;
      /** Further lines that belong to it, as for a `{}` block. */
      readonly body: readonly Bytes[];
      readonly embedded: readonly Embedded[];
      /** The values of `embedded` become part of its text. */
      readonly interpolates?: boolean;
      readonly isLegacy: boolean;
    };

export type Statement = StatementBody & {
  readonly line: number;
  /** The command from its name on. */
  readonly text: Bytes;
  readonly modifiers?: ModifierSyntax;
};

export type StatementOf<Kind> = Statement & { readonly kind: Kind };
export type UnplacedStatement = StatementBody;
