const ERRORS = {
  unauthorized: [401, 0, '401: Unauthorized'],
  notFound: [404, 0, '404: Not Found'],
  unknownChannel: [404, 10003, 'Unknown Channel'],
  unknownMember: [404, 10007, 'Unknown Member'],
  unknownMessage: [404, 10008, 'Unknown Message'],
  unknownUser: [404, 10013, 'Unknown User'],
  unknownWebhook: [404, 10015, 'Unknown Webhook'],
  unknownInteraction: [404, 10062, 'Unknown interaction'],
  dailyCreations: [400, 30034, 'Max number of daily application command creates has been reached (200)'],
  tooLarge: [413, 40005, 'Request entity too large'],
  alreadyAcknowledged: [400, 40060, 'Interaction has already been acknowledged.'],
  followUpCap: [400, 40094, 'This interaction has hit the maximum number of follow up messages'],
  missingAccess: [403, 50001, 'Missing Access'],
  notAuthor: [403, 50005, 'Cannot edit a message authored by another user'],
  emptyMessage: [400, 50006, 'Cannot send an empty message'],
  missingPermissions: [403, 50013, 'Missing Permissions'],
  invalidWebhookToken: [401, 50027, 'Invalid Webhook Token'],
  invalidForm: [400, 50035, 'Invalid Form Body'],
  invalidJson: [400, 50109, 'The request body contains invalid JSON.'],
  entryPointLeftOut: [400, 50240, "You cannot remove this app's Entry Point command in a bulk update operation."],
  threadLocked: [403, 160005, 'Thread is locked'],
  uploadsLimited: [400, 400001, 'Access to file uploads has been limited for this guild'],
  autoMod: [400, 200000, 'Message was blocked by automatic moderation'],
  noHistory: [400, 160002, 'Cannot reply without permission to read message history'],
} as const;

/** Thrown by a rule or a route. The HTTP layer records it and turns it into Discord's error response. */
export class Refused extends Error {
  readonly status: number;
  readonly code: number;
  readonly title: string;
  /** Set when a fault that the test asked for left the bot no way to avoid the error. */
  excused = false;
  /** For a malformed body: the fields at fault, nested as in the body. */
  errors?: object;

  constructor(kind: keyof typeof ERRORS, detail?: string) {
    const [status, code, title] = ERRORS[kind];
    super(detail ? `${title}: ${detail}` : title);
    this.status = status;
    this.code = code;
    this.title = title;
  }
}

export interface Refusal {
  /** `METHOD /path`, or `gateway`. */
  where: string;
  /** Absent for gateway closes, and for house rules, which let the request through as Discord would. */
  status?: number;
  code: number | 'house rule';
  reason: string;
}
