import { randomUUID } from 'node:crypto'
import express, { Router, type Request, type RequestHandler } from 'express'
import type { Tokens } from '../expense'
import { HttpProblem } from './problems'

/** In seconds. It is short, so that a visitor sees a token expire. */
const LIFETIME = 20
const MAX_SESSIONS = 1000

const readJson = express.json({ limit: 100_000 })

const refreshTokenOf = ({ body }: Request): string =>
  String((body as Partial<Tokens> | undefined)?.refreshToken)

export interface Sessions {
  routes: Router
  /** Answers 401 unless the request has an access token that has not expired. */
  requireToken: RequestHandler
}

/** Issues tokens to anyone, and keeps them in memory. They demonstrate expiry and protect nothing. */
export function createSessions(): Sessions {
  const expiries = new Map<string, number>()
  const accessTokens = new Map<string, string>()
  const tokenOf = (request: Request): string =>
    request.get('authorization')?.replace(/^Bearer /i, '') ?? ''

  function revoke(refreshToken: string): boolean {
    expiries.delete(accessTokens.get(refreshToken) ?? '')
    return accessTokens.delete(refreshToken)
  }

  function issue(): Tokens {
    if (accessTokens.size >= MAX_SESSIONS) revoke(accessTokens.keys().next().value!)
    const tokens = { accessToken: randomUUID(), refreshToken: randomUUID(), expiresIn: LIFETIME }
    expiries.set(tokens.accessToken, Date.now() + LIFETIME * 1000)
    accessTokens.set(tokens.refreshToken, tokens.accessToken)
    return tokens
  }

  return {
    routes: Router()
      .post('/', (_request, response) => void response.status(201).json(issue()))
      .post('/refresh', readJson, (request, response) => {
        if (!revoke(refreshTokenOf(request))) {
          throw new HttpProblem(401, 'The refresh token is unknown, or has been used.')
        }
        response.json(issue())
      })
      .post('/end', readJson, (request, response) => {
        revoke(refreshTokenOf(request))
        response.status(204).end()
      })
      .post('/expire', (request, response) => {
        expiries.delete(tokenOf(request))
        response.status(204).end()
      }),

    requireToken(request, response, next) {
      if ((expiries.get(tokenOf(request)) ?? 0) > Date.now()) return next()
      response.set('WWW-Authenticate', 'Bearer')
      throw new HttpProblem(401, 'The access token is missing, or has expired.')
    },
  }
}
