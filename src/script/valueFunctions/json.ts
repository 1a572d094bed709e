import { defineFunction } from '../../core/modes';
import { trailingCharacters } from '../../foundations/errors';
import { arg, encodeJson, JsonReader, NONE, types } from '../../foundations/values';

export const encoders = ['json', 'js'].map((style) =>
  defineFunction({
    name: `${style}_encode`,
    params: [arg.any],
    returns: types.string,
    run: ([value]) => encodeJson(value, style === 'js'),
  }),
);

export const decoders = ['json', 'js'].map((style) =>
  defineFunction({
    name: `${style}_decode`,
    params: [arg.string],
    returns: types.any,
    onError: NONE,
    run([text]) {
      const reader = new JsonReader(text, style === 'js');
      const value = reader.peek() === undefined ? NONE : reader.value();
      if (reader.peek() !== undefined) throw trailingCharacters(text.slice(reader.at));
      return value;
    },
  }),
);
