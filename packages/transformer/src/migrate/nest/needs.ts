import { ts } from 'ts-morph';
import { decorationsOf, homeOf, specifierOf, type Decoration } from '../source/libraries.js';
import type { Sources } from '../source/sources.js';
import { nameOf } from '../source/syntax.js';
import { constructorOf, designTypeOf, lineageOf, tokenOf, type Token } from '../source/tokens.js';
import { builderIn, labelOf, refuse } from '../survey/blueprints.js';
import { NEST } from './modules.js';

/** What Nest gives one parameter. */
export interface Need {
  readonly node: ts.ParameterDeclaration;
  readonly token: Token | undefined;
  readonly written: ts.Node | undefined;
  /** For a decorator such as `@InjectRepository(User)`: the function of its package that gives the token. */
  readonly maker?: { readonly from: string; readonly name: string; readonly args: readonly ts.Node[] };
}

/** The providers of packages that are known to be singletons. Any other may live in a request, and take its users along. */
const SINGLETONS =
  /^(ConfigService|JwtService|HttpService|Reflector|EventEmitter2|DataSource|Connection|EntityManager|SchedulerRegistry|CommandBus|QueryBus|EventBus|CACHE_MANAGER)$/;

function needOf(sources: Sources, node: ts.ParameterDeclaration): Need {
  const [decorator, more] = decorationsOf(sources, node);
  const name = nameOf(node);
  if (!node.type || more || decorator?.name === 'Optional') refuse(`'${name}' is optional, or has no plain token`);
  if (decorator && decorator.from !== NEST) {
    return { node, token: undefined, written: undefined, maker: makerOf(sources, decorator) };
  }
  const written = decorator?.args[0] ?? designTypeOf(sources, node);
  const token = tokenOf(sources, written) ?? refuse(`what '${name}' gets is only known at run time`);
  if (typeof token === 'object' && homeOf(token) && !SINGLETONS.test(nameOf(token))) {
    refuse(`the scope of ${nameOf(token)} is up to its package`);
  }
  return { node, token, written };
}

function makerOf(sources: Sources, decorator: Decoration): NonNullable<Need['maker']> {
  const [, kind] =
    /^Inject(Repository|Model|Queue|DataSource|EntityManager|Connection)$/.exec(decorator.name ?? '') ?? [];
  const callee = (decorator.node.expression as ts.CallExpression).expression as ts.Node | undefined;
  const from = callee && specifierOf(sources.symbolOf(callee)?.declarations?.[0] ?? callee);
  if (!kind || !from || !/^@nestjs\//.test(from)) refuse(`Nest acts on ${labelOf(decorator)}`);
  return { from, name: `get${kind}Token`, args: decorator.args };
}

/** What a class's constructor takes. It throws `Unreadable` where only Nest can give that. */
export function needsOf(sources: Sources, declaration: ts.ClassDeclaration): Need[] {
  const builder = builderIn(lineageOf(sources, declaration) as ts.ClassDeclaration[]);
  const parameters = constructorOf(builder)?.parameters ?? [];
  if (builder !== declaration && parameters.length > 0) refuse('it inherits its constructor');
  return parameters.map((node) => needOf(sources, node));
}
