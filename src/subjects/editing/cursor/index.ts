// The functions on positions, regions and the view.
import * as placing from './placing';
import * as positions from './positions';
import * as regions from './regions';
import * as view from './view';

export const declarations: readonly object[] = [placing, positions, regions, view];
