import { defineError } from '../../../foundations/basics';

export const operatorFuncEmpty = defineError(774, () => "'operatorfunc' is empty");
