import { createHash, randomUUID, timingSafeEqual } from 'node:crypto';
import { Component, Provides, type Value } from '@prewire/runtime';
import { Controller, HttpError, Post, type Bearer, type Body } from '@prewire/runtime/web';

/** Who has signed in. */
export interface Teller {
  readonly name: string;
}

export interface Credentials {
  /** @pattern ^[a-z]+$ @maxLength 30 */
  name: string;
  /** @minLength 8 */
  password: string;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** One password serves all tellers, and a token lasts as long as the process. A real bank would do better. */
@Component
export class Tokens {
  private readonly tellers = new Map<string, Teller>();

  constructor(/** What a teller signs in with. */ private readonly password: Value<'bank.password'>) {}

  issue({ name, password }: Credentials): string {
    if (!timingSafeEqual(digest(password), digest(this.password))) throw new HttpError(403, 'The password is wrong.');
    const token = randomUUID();
    this.tellers.set(token, { name });
    return token;
  }

  @Provides({ scope: 'request' })
  teller(token: Bearer): Teller {
    const teller = this.tellers.get(token);
    if (!teller) throw new HttpError(401, 'The token is not valid.');
    return teller;
  }
}

@Controller('/login')
export class LoginApi {
  constructor(private readonly tokens: Tokens) {}

  /** Gives a token for the other routes. */
  @Post('/')
  signIn(credentials: Body<Credentials>): { token: string } {
    return { token: this.tokens.issue(credentials) };
  }
}
