import { annotation, Component, On, type Provider } from '@prewire/runtime';
import { AfterReturning, AfterThrowing, Aspect, type JoinPoint } from '@prewire/runtime/aop';
import { AfterCommit } from '@prewire/runtime/data';
import type { Teller } from './login.js';
import type { MoneyMoved } from './transfers.js';

/** Writes each call of a method to the audit log, under this name. */
export const Audited = annotation<[action: string]>();

@Aspect
export class Audit {
  constructor(private readonly teller: Provider<Teller>) {}

  @AfterReturning(Audited)
  succeeded({ annotationArgs: [action] }: JoinPoint): void {
    console.log(`  audit: ${action} by ${this.teller().name} succeeded`);
  }

  @AfterThrowing(Audited)
  failed({ annotationArgs: [action], error }: JoinPoint): void {
    console.log(`  audit: ${action} by ${this.teller().name} failed: ${(error as Error).message}`);
  }
}

@Component
export class Receipts {
  @On
  @AfterCommit
  send({ transfer: { to, amount } }: MoneyMoved): void {
    console.log(`  receipt: ${amount} to ${to}`);
  }
}
