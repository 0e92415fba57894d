// The one face that features and users' extensions import: `@prewire/transformer/extension`. What is here stays.

// Being an extension
export type { Context, EmitContext, Extension, Files, GeneratedFile } from './extension.js';
export { advise, layersOf, type Layer, type LayerSite } from './advice.js';
export { oncePer } from '../model/memo.js';
export { groupBy } from '../model/groups.js';
export type { Options } from '../model/options.js';

// Classes, markers and components
export { component, overloadsOf, type Component, type Need, type Recipe } from '../model/component.js';
export { entriesOf, isList, partsOf, referenceId, tagged } from '../model/constant.js';
export { CLASSES, FLAG, NUMBER, readOptions, TEXT, type OptionRule } from '../model/marker-options.js';
export { markerOf } from '../model/markers.js';
export { classesOf, classNameOf, methodsOf, reportUnreachable, type Method } from '../model/methods.js';
export {
  showPlace,
  type ClassModel,
  type Constant,
  type MarkerUse,
  type Member,
  type Model,
  type Parameter,
  type Place,
} from '../model/model.js';

// Types, and the structure of data
export { CONVERTERS, convertersIn, misfitsIn, withConverters } from '../model/converters.js';
export type { Variant } from '../model/inspection.js';
export {
  ENDLESS,
  LOST_SHAPE,
  mapShape,
  narrowestFirst,
  shapesIn,
  showShape,
  withoutNull,
  type Shape,
  type ShapeMember,
} from '../model/shape.js';
export {
  absenceOf,
  argumentsOf,
  declared,
  isDeclared,
  isOpen,
  moduleOfId,
  nameOfId,
  ofOneOrigin,
  originsIn,
  primitive,
  runtimeId,
  showType,
  someType,
  stringLiteral,
  typeKey,
  withNullishOf,
  withoutNullish,
  type Absence,
  type TypeRef,
} from '../model/type-ref.js';

// Conditions
export {
  all,
  any,
  assume,
  isPossible,
  not,
  OTHER_VALUE,
  solve,
  testsIn,
  type Assignment,
  type Condition,
} from '../model/condition.js';

// The plan
export { takesContainer } from '../resolve/connect.js';
export { reachable } from '../model/graph.js';
export {
  awaitsBuild,
  builtNodes,
  claimedBy,
  isHard,
  isScoped,
  targetsOf,
  type Input,
  type Node,
  type Plan,
} from '../resolve/plan.js';

// Errors
export { asWarning, notExportedProblem, problemAt, problemText, type Problem, type Report } from '../model/problem.js';
export { suggest } from '../model/spelling.js';

// Writing code
export {
  canOverride,
  ClassWriter,
  declareParameter,
  namesInMethods,
  type WrittenMethod,
  type WrittenParameter,
} from '../emit/class-writer.js';
export { writeConstant } from '../emit/constant.js';
export { writeConstraints, writeConverter } from '../emit/shapes.js';
export { writeFailure } from '../emit/failure.js';
export type { Wiring, Writer } from '../emit/hooks.js';
export { HEADER, type SourceFile } from '../emit/source-file.js';
export {
  andThen,
  array,
  block,
  call,
  identifiers,
  indent,
  key,
  listed,
  member,
  object,
  onlyIf,
  quote,
  tall,
  template,
} from '../emit/text.js';
export { compareText, lowerFirst, upperFirst } from '../model/spelling.js';
