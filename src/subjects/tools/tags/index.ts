// Tags, and searching included files.
import * as commands from './commands';
import * as functions from './functions';
import * as includeSearch from './includeSearch';

export { helpTags, jumpToTag } from './jump';
export { findTags, helpTagFiles, languageRank, tagsLanguage } from './lookup';
export { jumpFrom, tagStackOf } from './stack';
export { readTags, type Tag } from './tagFile';

export const declarations: readonly object[] = [commands, functions, includeSearch];
