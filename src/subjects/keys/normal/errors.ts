import { defineError } from '../../../foundations/basics';

export const notAllowedHere = defineError(523, () => 'Not allowed here');
export const noPreviousRegister = defineError(748, () => 'No previously used register');
