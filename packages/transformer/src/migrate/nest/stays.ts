import { ts } from 'ts-morph';
import { placeOf } from '../decide/obstacles.js';
import { decorationsOf, exportOf, homeOf } from '../source/libraries.js';
import { fillersIn } from '../source/purity.js';
import type { Sources } from '../source/sources.js';
import { findAll, isInType, memberOf, nameOf } from '../source/syntax.js';
import { classOf, constructorOf, lineageOf, tokenOf, type Token } from '../source/tokens.js';
import { labelOf, refuse } from '../survey/blueprints.js';
import { isPlainModule, NEST, type Listing } from './modules.js';
import { needsOf } from './needs.js';

/** The methods by which Nest knows a guard, an interceptor, a pipe, a filter or a middleware. */
const ROLES = /^(canActivate|intercept|transform|catch|use)$/;

/** Finds why a provider has to stay with Nest. */
export class NestRules {
  /** The tokens that an object with `provide` stands for, wherever it is. */
  private readonly custom: readonly (readonly [Token | undefined, ts.Node])[];
  private readonly scanner: ts.Node | undefined;
  /** The tokens that a test puts something else in the place of. */
  private readonly overridden: readonly (Token | undefined)[];

  constructor(
    readonly sources: Sources,
    private readonly listings: readonly Listing[],
  ) {
    const objects = sources.files
      .flatMap((file) => findAll(file, ts.isObjectLiteralExpression))
      .filter((one) => memberOf(one, 'provide'));
    this.custom = objects.map((one) => [tokenOf(sources, memberOf(one, 'provide')), one]);
    const scans = ({ name }: ts.PropertyAccessExpression): boolean => /^(metatype|overrideModule)$/.test(name.text);
    this.scanner = sources.files.flatMap((file) => findAll(file, ts.isPropertyAccessExpression)).find(scans);
    this.overridden = sources.files
      .flatMap((file) => findAll(file, ts.isCallExpression))
      .filter(({ expression }) => /\.overrideProvider$/.test(expression.getText().slice(-20)))
      .map((call) => tokenOf(sources, call.arguments[0]));
  }

  /** Throws `Unreadable` unless a listing is a plain service. */
  check(listing: Listing): void {
    const { sources } = this;
    const declaration = listing.class ?? refuse('it is not a class of the project');
    if (this.scanner) refuse(`${placeOf(this, this.scanner)} looks into Nest's modules`);
    if (!isPlainModule(sources, listing.module)) {
      refuse(`${nameOf(listing.module.declaration)} is dynamic, or is imported under a condition`);
    }
    if (
      listing.token === undefined ||
      (typeof listing.token === 'object' && homeOf(listing.token)) ||
      /^"APP_/.test(String(listing.token))
    ) {
      refuse('Nest acts on its token');
    }
    if (!sources.isEditable(declaration) || !ts.isSourceFile(declaration.parent)) {
      refuse('its class is not at the top of a file that Prewire scans');
    }
    if (this.listings.some((other) => other !== listing && other.class === declaration)) {
      refuse('it is listed more than once, and has an instance for each');
    }
    this.checkClass(declaration);
    for (const use of sources.referencesTo(declaration)) this.checkUse(use, listing);
    for (const { token, node } of needsOf(sources, declaration)) {
      if (this.isScoped(token, new Set())) refuse(`'${nameOf(node)}' may be no singleton`);
    }
  }

  private checkClass(declaration: ts.ClassDeclaration): void {
    for (const one of lineageOf(this.sources, declaration)) {
      if (!one || one.getSourceFile().isDeclarationFile) refuse('it extends a class of a package');
      const members = one.members.flatMap((member) => [
        member,
        ...(ts.isMethodDeclaration(member) ? member.parameters : []),
      ]);
      const marks = [one, ...members].flatMap((holder) => decorationsOf(this.sources, holder));
      const odd = marks.find(({ from, name, args }) => from !== NEST || name !== 'Injectable' || args.length > 0);
      if (odd) refuse(odd.name === 'Injectable' ? 'it has a scope of its own' : `Nest may find it by ${labelOf(odd)}`);
      const role = one.members.map(nameOf).find((name) => ROLES.test(name) || /Symbol\.(async)?dispose/i.test(name));
      if (role) refuse(`it has the method ${role}()`);
      if (constructorOf(one)?.body?.statements.some((step) => ts.isExpressionStatement(step) && !fillersIn(step))) {
        refuse('its constructor does work, whose order Nest decides');
      }
    }
  }

  /** Nest builds a class itself wherever it is given one, except as a token. */
  private checkUse(use: ts.Node, listing: Listing): void {
    const { parent } = use;
    const list = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
    const key = ts.isPropertyAssignment(list) ? list.name.getText() : '';
    const callee = ts.isCallExpression(parent) ? (exportOf(this.sources, parent.expression)?.name ?? '') : '';
    const isOwn = listing.node === use || listing.node === parent.parent;
    const isToken =
      /^(exports|inject|useExisting|after)$/.test(key) ||
      /^(get|resolve|Inject)$/.test(callee) ||
      this.listings.some(
        ({ moved, node }) =>
          moved && node.pos < use.pos && use.end < node.end && node.getSourceFile() === use.getSourceFile(),
      );
    const isPlain = [ts.isPropertyAccessExpression, ts.isNewExpression, ts.isBinaryExpression].some((is) => is(parent));
    if (isOwn || isToken || isPlain || isInType(use)) return;
    const isTest = !this.sources.isEditable(use);
    // A test may build it with Nest, from the types of its parameters, or put something else in its place in a module of its own.
    if (
      isTest &&
      key === 'providers' &&
      needsOf(this.sources, listing.class!).every(({ node }) => decorationsOf(this.sources, node).length === 0)
    ) {
      return;
    }
    if (isTest && callee !== 'overrideProvider' && !/^(providers|useClass)$/.test(key)) return;
    refuse(
      `${placeOf(this, use)} ${callee === 'overrideProvider' ? 'overrides it' : 'hands it to Nest, or to other code'}`,
    );
  }

  /** Whether a test has Nest build a class, so that the types of its parameters have to stay as they are. */
  isBuiltByTest(declaration: ts.ClassDeclaration): boolean {
    return this.sources
      .referencesTo(declaration)
      .some((use) => !this.sources.isEditable(use) && ts.isArrayLiteralExpression(use.parent));
  }

  /** Whether a token is given by just one listing, in the app and in its tests. */
  isUnique({ token, node }: Listing): boolean {
    const isOther = ([other, object]: readonly [Token | undefined, ts.Node]): boolean =>
      other === token && object !== node && object.parent !== node && this.sources.isEditable(object);
    return (
      this.listings.filter((other) => other.token === token).length === 1 &&
      !this.custom.some(isOther) &&
      !this.overridden.includes(token)
    );
  }

  /** Whether what a token gives may live in a request or be transient, itself or through what it needs. */
  private isScoped(token: Token | undefined, seen: Set<Token | undefined>): boolean {
    if (token === undefined || seen.has(token)) return false;
    seen.add(token);
    const { sources } = this;
    if (
      /^"(REQUEST|INQUIRER|CONTEXT)"$/.test(String(token)) ||
      (typeof token === 'object' && /^(REQUEST|INQUIRER|CONTEXT)$/.test(nameOf(token)))
    ) {
      return true;
    }
    const objects = this.custom
      .filter(([other, object]) => other === token && sources.isEditable(object))
      .map(([, object]) => object);
    const own = classOf(token);
    const isOwnScoped =
      own &&
      lineageOf(sources, own).some(
        (one) => one && decorationsOf(sources, one).some(({ name, args }) => name === 'Injectable' && args.length > 0),
      );
    const below = [
      ...objects.flatMap((object) =>
        ['useClass', 'useExisting', 'inject'].flatMap((key) => memberOf(object, key) ?? []),
      ),
      ...(own
        ? lineageOf(sources, own).flatMap((one) =>
            one
              ? [
                  ...(constructorOf(one)?.parameters ?? []),
                  ...one.members
                    .filter(ts.isPropertyDeclaration)
                    .filter((field) => decorationsOf(sources, field).length),
                ]
              : [],
          )
        : []),
    ];
    const isName = (node: ts.Node): node is ts.Node =>
      ts.isIdentifier(node) || ts.isStringLiteralLike(node) || ts.isPropertyAccessExpression(node);
    return (
      Boolean(isOwnScoped) ||
      objects.some((object) => memberOf(object, 'scope')) ||
      below.flatMap((node) => findAll(node, isName)).some((name) => this.isScoped(tokenOf(sources, name), seen))
    );
  }
}
