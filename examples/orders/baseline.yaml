openapi: 3.0.3
info:
  title: Orders
  version: 1.4.0
  description: Takes orders and payments for a small shop.
  license:
    name: MIT
servers:
  - url: https://orders.example.com
security:
  - bearerAuth: []
paths:
  /health:
    get:
      operationId: getHealth
      summary: Tell whether the service is up
      security: []
      responses:
        '200':
          description: The service is up.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
  /orders:
    get:
      operationId: listOrders
      summary: List orders
      parameters:
        - name: status
          in: query
          required: true
          explode: false
          schema:
            type: array
            minItems: 1
            items:
              $ref: '#/components/schemas/OrderStatus'
          example: [open, shipped]
      responses:
        '200':
          description: The orders that have one of the statuses.
          headers:
            X-Total-Count:
              required: true
              schema:
                type: integer
                minimum: 0
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
    post:
      operationId: createOrder
      summary: Place an order
      parameters:
        - name: Idempotency-Key
          in: header
          required: true
          schema:
            type: string
            minLength: 8
          example: checkout-7421
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
            examples:
              single:
                value: { sku: MUG-01, quantity: 1, currency: EUR }
              gift:
                value:
                  sku: TEA-12
                  quantity: 3
                  currency: USD
                  note: Please gift-wrap.
                  couponCode: WELCOME
      responses:
        '201':
          description: The new order.
          headers:
            Location:
              required: true
              schema:
                type: string
                pattern: ^/orders/
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
  /orders/{orderId}:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    get:
      operationId: getOrder
      summary: Read an order
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
    put:
      operationId: updateOrder
      summary: Change an order that has not shipped
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
      responses:
        '200':
          description: The changed order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/AlreadyShipped'
  /orders/{orderId}/status:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    get:
      operationId: getOrderStatus
      summary: Read the status of an order
      responses:
        '200':
          description: The status.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderStatus'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
  /orders/{orderId}/payments:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    post:
      operationId: payOrder
      summary: Pay for an order, in full or in part
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Payment'
      responses:
        '201':
          description: The payment was taken.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
  parameters:
    OrderId:
      name: orderId
      in: path
      required: true
      schema:
        type: string
        pattern: ^ord_[0-9]+$
      example: ord_1001
  responses:
    BadRequest:
      description: The request is not valid.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unauthorized:
      description: The token is missing or wrong.
      headers:
        WWW-Authenticate:
          required: true
          schema:
            type: string
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Problem'
    NotFound:
      description: There is no such order.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Problem'
    AlreadyShipped:
      description: The order has shipped.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Problem'
  schemas:
    Health:
      type: object
      required: [status]
      properties:
        status:
          type: string
          enum: [ok]
    Order:
      type: object
      required: [id, status, createdAt, sku, quantity]
      properties:
        id:
          type: string
          pattern: ^ord_[0-9]+$
          readOnly: true
        status:
          readOnly: true
          allOf:
            - $ref: '#/components/schemas/OrderStatus'
        createdAt:
          type: string
          format: date-time
          readOnly: true
        sku:
          type: string
          minLength: 1
          example: MUG-01
        quantity:
          type: integer
          minimum: 1
          maximum: 99
        currency:
          type: string
          enum: [EUR, USD]
        note:
          type: string
          maxLength: 500
        couponCode:
          type: string
          writeOnly: true
    OrderStatus:
      type: string
      enum: [open, shipped]
    Payment:
      oneOf:
        - $ref: '#/components/schemas/CardPayment'
        - $ref: '#/components/schemas/TransferPayment'
      discriminator:
        propertyName: method
        mapping:
          card: '#/components/schemas/CardPayment'
          transfer: '#/components/schemas/TransferPayment'
    CardPayment:
      type: object
      required: [method, cents, cardToken]
      properties:
        method:
          type: string
          enum: [card]
        cents:
          $ref: '#/components/schemas/Cents'
        cardToken:
          type: string
          example: tok_4242
    TransferPayment:
      type: object
      required: [method, cents, iban]
      properties:
        method:
          type: string
          enum: [transfer]
        cents:
          $ref: '#/components/schemas/Cents'
        iban:
          type: string
          pattern: ^[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}$
    Cents:
      type: integer
      minimum: 1
      example: 1250
    Receipt:
      type: object
      additionalProperties: false
      required: [id, orderId, cents]
      properties:
        id:
          type: string
          format: uuid
        orderId:
          type: string
        cents:
          $ref: '#/components/schemas/Cents'
    Problem:
      type: object
      required: [code, message]
      properties:
        code:
          type: string
        message:
          type: string
