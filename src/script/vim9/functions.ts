// The builtin functions that ask about types.
import { defineFunction } from '../../core/modes';
import { arg, Funcref, rest, typeName, typeOfValue, types } from '../../foundations/values';
import { classOf, TypeAlias, VimClass, VimObject } from './classes/model';
import { runtimeOf } from './dialect';
import { existsCompiledOutsideDef } from './errors/names';
import { needsClass, needsObject } from './errors/types';

export const typename = defineFunction({
  name: 'typename',
  params: [arg.any],
  returns: types.string,
  run: ([value], context) =>
    typeName(
      typeOfValue(value instanceof Funcref ? runtimeOf(context).withKnownType(value) : value),
    ),
});

export const instanceOf = defineFunction({
  name: 'instanceof',
  params: [arg.oneOf('object'), arg.oneOf('class'), rest(['class'])],
  returns: types.numberBool,
  run([object, first, others]) {
    if (!(object instanceof VimObject)) throw needsObject(1);
    const classes = [first, ...others].map((value, index) => {
      const found = value instanceof TypeAlias ? classOf(value.target) : value;
      if (found instanceof VimClass) return found;
      throw needsClass(index + 2);
    });
    return Number(classes.some((wanted) => object.of.isKindOf(wanted)));
  },
});

/** The compiler works it out, so it is only ever called from elsewhere. */
export const existsCompiled = defineFunction({
  name: 'exists_compiled',
  params: [arg.string],
  returns: types.numberBool,
  run() {
    throw existsCompiledOutsideDef();
  },
});
