// 'scrollbind' and 'cursorbind'.
import * as binding from './binding';

export const declarations: readonly object[] = [binding];
