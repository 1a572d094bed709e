// Script: statements, and functions on values.
import * as evaluation from '../../features/script/evaluation';
import * as sourcing from '../../features/script/sourcing';
import * as text from '../../features/values/text';

export const scriptFeatures: readonly object[] = [evaluation, sourcing, text];
