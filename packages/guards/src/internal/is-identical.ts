/** Whether two types are the same to the letter. Only this test sees `readonly`, or tells `any` from `unknown`. */
export type IsIdentical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
